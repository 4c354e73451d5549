version: 1
kind: scenario
name: long-way
title: The long way round
topic: Choosing an orbit
summary: From 9000 km to 15 000 km again, but flown through 240°, round the other side of Earth.
question: On the short way, the fastest orbits have a large half-width p. Why do they have a small p here?
answer: To turn through more than 180° quickly, the craft must cut the corner close to the centre, and that takes little angular momentum. The hyperbolas here have p below {pPar2}, while the slowest ellipses have almost {pPar1}.
values: {}
query:
  body: earth
  r1: 9000
  r2: 15000
  angle: 240
  case: min-dv
