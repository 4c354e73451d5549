version: 1
kind: scenario
name: phasing-lap
title: One lap back to the same place
topic: Meeting a moving target
summary: A satellite is on the geostationary circle, 42 164 km from Earth’s centre. It must move to a place on that circle which is 137.2° behind it, in one lap of a new orbit.
question: To drop back along the circle, must it speed up or slow down?
answer: It must speed up. That lifts it to a larger orbit, whose lap takes {time} instead of {T1}. The two burns cost {totalDv} in all.
values: {}
page: rendezvous
query:
  a1: 42164
  a2: 42164
  anomaly2: -137.2
  wait: 0
  time: 119001.4647 s
  revs: 1
