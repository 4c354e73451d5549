version: 1
kind: scenario
name: missing-minimum
title: The missing minimum
topic: At the edges of the family
summary: The long way to a distant point, where the cheapest transfer does not exist.
question: Every transfer here has a cheaper one. What do you give up each time you take it?
answer: You give up time. A flight of one day takes a burn of {day}, and one of a hundred days takes {long}. The burn keeps falling as the orbit nears the parabola that never arrives.
values:
  day: {is: dv1, with: {case: time, time: 1 d}}
  long: {is: dv1, with: {case: time, time: 100 d}}
query:
  body: earth
  r1: 10000
  r2: 60000
  angle: 270
  case: min-dv
