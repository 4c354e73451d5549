version: 1
kind: scenario
name: catch-station
title: Catch the space station
topic: Meeting a moving target
summary: A supply ship circles 250 km above Earth. The station is 420 km up, and 40° ahead. The ship is lower, so it goes round faster and slowly gains.
question: Leaving at once costs much more than waiting. How long should the ship wait, and what kind of transfer does it then fly?
answer: It should wait {wait}, until the station is only just ahead. Then it flies half a lap, which is a Hohmann transfer, for {totalDv}. The cheapest flight on the map that leaves at once costs {atOnce}.
values:
  atOnce: {is: totalDv, with: {wait: 0}}
page: rendezvous
query:
  measure: altitude
  a1: 250
  a2: 420
  anomaly2: 40
