version: 1
kind: scenario
name: mars-2020
title: Mars 2020
topic: Real trips
summary: The dates on which Perseverance left Earth and landed on Mars, on the map of that window.
question: The mission did not fly on the dates of least launch energy. Colour the map by arrival speed. What did it gain?
answer: A slower arrival. Its launch energy was {c3} and not the least, {least}. For that it met Mars at {arrivalSpeed} and not {faster}, which made for a gentler entry into the atmosphere.
values:
  least: {shown: c3, without: [depart, arrive], with: {departFrom: 2020-06-01, departTo: 2020-09-15}}
  faster: {shown: arrivalSpeed, without: [depart, arrive], with: {departFrom: 2020-06-01, departTo: 2020-09-15}}
page: /launch-windows
query:
  from: earth
  to: mars
  depart: "2020-07-30T11:50"
  arrive: "2021-02-18T20:36:50"
