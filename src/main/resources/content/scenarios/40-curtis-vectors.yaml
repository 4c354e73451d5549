version: 1
kind: scenario
name: curtis-vectors
title: A textbook problem in three dimensions
topic: Real trips
summary: Two position vectors an hour apart. This is example 5.2 of Curtis’s Orbital Mechanics for Engineering Students.
question: Turn the view until the orbit and the equator both look like straight lines. What angle do you see between them?
answer: You see the orbit’s inclination, {inclination}. You are then looking along the line in which the two planes cross.
values: {}
page: /vectors
query:
  body: earth
  mu: 398600
  r1: 5000, 10000, 2100
  r2: -14600, 2500, 7000
  time: 1 h
  direction: prograde
