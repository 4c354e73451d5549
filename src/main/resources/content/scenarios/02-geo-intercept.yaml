version: 1
kind: scenario
name: geo-intercept
title: Reach a high orbit on time
topic: Arriving on time
summary: From a low orbit to 42 000 km, where geostationary satellites fly, 165° round and in exactly 300 minutes.
question: If you had only 200 minutes, would the half-width p have to be larger or smaller?
answer: "Larger: it rises from {p} to {quicker}. On the short way, the flight time only ever falls as p grows."
values:
  quicker: {is: p, with: {time: 200 min}}
query:
  body: earth
  r1: 7000
  r2: 42000
  angle: 165
  time: 300 min
