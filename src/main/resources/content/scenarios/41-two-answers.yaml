version: 1
kind: scenario
name: two-answers
title: One time, two orbits in space
topic: Real trips
summary: Ten hours between two positions, with one whole revolution on the way. This test problem is by G. Der.
question: The two orbits have different periods. Which of the three angles that hold an orbit in space must they share?
answer: "They share the inclination, {inclination}, and the node, {node}, because the two positions alone fix the plane. The direction of the closest point differs: it is {argumentOfPeriapsis} past the node for one, and {other} for the other."
values:
  other: {is: argumentOfPeriapsis, with: {branch: long-period}}
page: /vectors
query:
  body: custom
  mu: 398600.4418
  r1: 22592.145603, -1599.915239, -19783.950506
  r2: 1922.067697, 4054.157051, -8925.727465
  time: 10 h
  direction: prograde
  revs: 1
