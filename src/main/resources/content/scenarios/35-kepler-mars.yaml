version: 1
kind: scenario
name: kepler-mars
title: Kepler’s positions of Mars
topic: From observations to an orbit
summary: Real data. Johannes Kepler worked out these 28 positions of Mars from Tycho Brahe’s observations of 1582 to 1595. They are as listed by M. P. McLaughlin, “A Tutorial on Mathematical Modeling” (1999), with each angle counted from the closest point.
question: Kepler first tried a circle round the Sun. How far from a circle is the orbit, and how sure can you be?
answer: The fit gives e = {e}, with an uncertainty of only {sigmaE}. A circle round the Sun has e = 0, so it is ruled out. That uncertainty counts only the scatter of these numbers, and not errors that they share. Today’s value is 0.0934.
values: {}
page: /fit
query:
  body: sun
  table: |
    r (AU), angle (rad)
    1.58852, 2.13027
    1.62104, 2.39837
    1.62443, 2.43037
    1.64421, 2.64327
    1.64907, 2.70815
    1.66210, 2.96844
    1.66400, 3.05176
    1.66170, 3.32781
    1.66232, 3.30693
    1.64737, 3.59867
    1.64382, 3.64488
    1.61027, 3.97910
    1.61000, 3.98145
    1.57141, 4.28018
    1.56900, 4.29762
    1.54326, 4.48063
    1.47891, 4.94472
    1.44981, 5.18070
    1.44526, 5.22084
    1.42608, 5.40487
    1.38376, 6.12878
    1.38463, 0.198457
    1.38682, 0.274599
    1.40697, 0.653406
    1.43222, 0.940685
    1.47890, 1.33840
    1.48773, 1.40552
    1.54539, 1.81763
