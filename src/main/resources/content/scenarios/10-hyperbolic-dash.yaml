version: 1
kind: scenario
name: hyperbolic-dash
title: A hyperbolic dash
topic: At the edges of the family
summary: To the Moon’s distance in ten hours, faster than any closed orbit could go.
question: As the time shrinks towards zero, what shape does the path approach, and what happens to the burn?
answer: The path approaches the straight line between the points, and the burn grows without limit. It is {dv1} for ten hours and {hour} for one hour, which is close to the distance of {chord} divided by the time.
values:
  hour: {is: dv1, with: {time: 1 h}}
query:
  body: earth
  r1: 7000
  r2: 384400
  angle: 100
  time: 10 h
