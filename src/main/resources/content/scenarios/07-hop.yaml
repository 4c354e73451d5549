version: 1
kind: scenario
name: hop
title: A hop across the world
topic: Throws and launches
summary: From the surface to the surface, 60° away, with the least launch speed. There is no air and no rotation.
question: This orbit’s closest point to the centre is deep underground. Why does that do no harm?
answer: That point is only {periapsis} from the centre, but it is not on the part of the orbit that is flown. The craft lands at point 2 after {time}, before it would get there.
values: {}
query:
  body: earth
  r1: 6378.137
  r2: 6378.137
  angle: 60
  case: min-energy
