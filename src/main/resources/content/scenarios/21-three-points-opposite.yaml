version: 1
kind: scenario
name: three-points-opposite
title: Three points, two of them opposite
topic: From observations to an orbit
summary: Points 1 and 2 are 180° apart, with the centre between them. A third point still picks one orbit.
question: Drag point 3 about, or type other numbers for it. Why does the half-width p stay the same?
answer: Every orbit through two opposite points has p = 2r₁r₂/(r₁ + r₂), which here is {width}. Point 3 chooses only the outward velocity, and with it e and θ₀.
values:
  width: {shown: p}
page: three-points
query:
  r1: 9000
  r2: 15000
  angle2: 180
  r3: 14000
  angle3: 260
