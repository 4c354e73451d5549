version: 1
kind: scenario
name: projectile
title: Flat ground or round Earth?
topic: Throws and launches
summary: A target 1500 km away and 200 km up, reached in uniform gravity and on a true orbit.
question: Why does the true orbit need less upward speed than the parabola?
answer: The parabola needs {vy} upwards, and the orbit only {vr1}. That is mostly because the ground curves away beneath it, so part of its height comes free.
values: {}
page: projectile
query:
  x: 1500
  y: 200
  vx: 2.5
