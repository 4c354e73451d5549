version: 1
kind: scenario
name: mars-2028
title: Mars in late 2028
topic: Real trips
summary: Plan a trip of your own in the window that opens at the end of 2028.
question: A Hohmann transfer sweeps exactly 180°. Why do the cheapest real trips keep away from that angle?
answer: The orbit of Mars is tilted. Next to 180°, the only plane through both planets is steep, and turning into it is costly. The best trip here sweeps {best} with a launch energy of {least}. Leaving on the same day, a trip that sweeps {near} needs {ridge}.
values:
  best: {shown: angle}
  least: {shown: c3}
  near: {is: angle, with: {depart: 2028-12-02, arrive: 2029-08-08}}
  ridge: {is: c3, with: {depart: 2028-12-02, arrive: 2029-08-08}}
page: /launch-windows
query:
  from: earth
  to: mars
  departFrom: "2028-08-01"
  departTo: "2029-04-01"
  arriveFrom: "2029-03-01"
  arriveTo: "2030-05-01"
