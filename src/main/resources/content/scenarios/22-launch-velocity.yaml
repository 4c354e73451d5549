version: 1
kind: scenario
name: launch-velocity
title: One launch, one orbit
topic: Throws and launches
summary: A little faster than a circular orbit, and climbing. Two numbers fix the whole ellipse.
question: Change only the outward part of the velocity. Which of p, e and θ₀ stays the same, and why?
answer: The half-width stays at p = {p}. It depends only on the angular momentum, and outward motion carries none. With no outward part, e falls from {e} to {level}.
values:
  level: {is: e, with: {cr: 0}}
page: launch-velocity
query:
  r1: 9000
  ct: 1.15
  cr: 0.25
