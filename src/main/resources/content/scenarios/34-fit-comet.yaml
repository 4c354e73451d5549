version: 1
kind: scenario
name: fit-comet
title: Will the comet return?
topic: From observations to an orbit
summary: Nine made-up positions of a comet as it rounds the Sun. Its path never crosses θ = 0.
question: Can these points tell whether the orbit is closed?
answer: No. The fit gives e = {e}, with an uncertainty of {sigmaE}. That is within two standard deviations of 1, so an ellipse and a hyperbola both fit.
values: {}
page: /fit
query:
  body: sun
  table: |
    r (AU), angle, sigma
    1.455, 75, 0.02
    0.952, 100, 0.02
    0.728, 125, 0.02
    0.639, 150, 0.02
    0.570, 175, 0.02
    0.615, 200, 0.02
    0.735, 225, 0.02
    0.952, 250, 0.02
    1.434, 275, 0.02
