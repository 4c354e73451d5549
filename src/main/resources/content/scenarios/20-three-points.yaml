version: 1
kind: scenario
name: three-points
title: Three points, one orbit
topic: From observations to an orbit
summary: Two points leave a whole family of orbits, and a third picks one of them.
question: Change the central body to the Moon. Which results change, and which do not?
answer: "Only the times change: the flight to point 2 takes {moon} and not {time}. Three positions fix p = {p} and e = {e} by geometry alone. Gravity only sets how fast the orbit is flown."
values:
  moon: {is: time, with: {body: moon}}
page: three-points
query:
  r1: 9000
  r2: 15000
  angle2: 120
  r3: 12000
  angle3: 250
