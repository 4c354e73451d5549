version: 1
kind: scenario
name: interstellar-visitor
title: Could we have reached 3I/ATLAS?
topic: Real trips
summary: This comet from another star was found on 1 July 2025. Its elements are the Minor Planet Center’s, for the epoch of 21 November 2025.
question: Suppose that a rocket had been ready on the day of the discovery. What launch energy would it have needed? Would an earlier warning have helped?
answer: Leaving on that day needs an excess speed of {late}, which is a launch energy of {lateEnergy}. A trip to Mars needs under 20 km²/s². Half a year earlier, {early} would have been enough. Either way the comet, which goes round the other way, flashes past at about {passing}.
values:
  late: {is: departureSpeed}
  lateEnergy: {is: c3}
  passing: {is: arrivalSpeed}
  early: {is: departureSpeed, with: {depart: 2025-01-10, arrive: 2025-09-15}}
page: /launch-windows
query:
  to: custom
  q: 1.356507
  e: 6.139884
  i: 175.1129
  node: 322.1535
  argp: 128.0055
  perihelion: 2025 Oct. 29.4825
  depart: "2025-07-01"
  arrive: "2025-11-15"
  departFrom: "2024-11-01"
  departTo: "2025-10-01"
  arriveFrom: "2025-07-01"
  arriveTo: "2026-03-01"
