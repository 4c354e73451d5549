version: 1
kind: scenario
name: extra-revolutions
title: Twice round first
topic: Arriving on time
summary: From 12 000 km to 20 000 km in 15 hours, with two whole revolutions on the way.
question: One time now has two orbits. Why is there also a least time, which a direct flight does not have?
answer: Only an ellipse can go round, and none through these points has a period shorter than that of the orbit of least energy, {least}. So the two extra laps alone take at least {laps}.
values:
  least: {is: period, with: {case: min-energy}}
  laps: {is: 2*least, unit: min}
query:
  body: earth
  r1: 12000
  r2: 20000
  angle: 120
  time: 15 h
  revs: 2
