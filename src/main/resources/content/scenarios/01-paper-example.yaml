version: 1
kind: scenario
name: paper-example
title: Roundest, lowest or cheapest?
topic: Choosing an orbit
summary: From 9000 km to 15 000 km, a third of a turn apart, with the special orbits side by side.
question: The orbit of least energy is not the one that needs the smallest burn. How can that be?
answer: The orbit of least energy starts at {slow}, and the cheapest at {speed1}. But a burn also pays for turning the velocity, so the slow start costs {costly} and the faster one only {dv1}.
values:
  slow: {is: speed1, with: {case: min-energy}}
  costly: {is: dv1, with: {case: min-energy}}
query:
  body: earth
  r1: 9000
  r2: 15000
  angle: 120
  case: min-dv
  layer: special
