version: 1
kind: scenario
name: ball
title: A ball in orbit
topic: Throws and launches
summary: A throw of 30 m. Its parabola and its true orbit are too close to tell apart.
question: If Earth shrank to a point just after the throw, what path would the ball follow?
answer: A very thin ellipse, which passes only {periapsis} from Earth’s centre and takes {period} for one lap. The familiar parabola is the far tip of that ellipse.
values: {}
page: projectile
query:
  x: 30 m
  y: 2 m
  vx: 12 m/s
