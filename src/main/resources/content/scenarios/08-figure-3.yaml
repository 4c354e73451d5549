version: 1
kind: scenario
name: figure-3
title: What each orbit costs
topic: Choosing an orbit
summary: The first burn against the half-width p, for a target that is higher, level or lower. This is figure 3 of Blanco’s paper.
question: One of the three burn curves touches zero. Which one, and what is the craft doing there?
answer: The one whose target is level with the start. The craft just stays on its circular orbit. The higher target needs at least {higher} of the circular speed, and the lower one {lower}.
values:
  higher: {is: dv1/vC, unit: none}
  lower: {is: dv1/vC, unit: none, with: {r2: 3/5}}
figure: impulse-curve
query:
  body: canonical
  r1: 1
  r2: 5/3
  angle: 120
  case: min-dv
  compare: 1; 3/5
  units: paper
