version: 1
kind: scenario
name: from-an-ellipse
title: From a tilted ellipse
topic: Meeting a moving target
summary: A repair craft is on an ellipse with a = 14 000 km and e = 0.45, which is tilted by 15° to the equator. Its target circles the equator, 26 000 km from Earth’s centre.
question: How much of the cost comes from the tilt? Set the chaser’s tilt to 0° and compare.
answer: With the tilt, the cheapest rendezvous on the map costs {totalDv}. With no tilt it costs {flat}, so the tilt adds {extra}.
values:
  flat: {is: totalDv, with: {i1: 0}}
  extra: {is: totalDv - flat, unit: km/s}
page: rendezvous
query:
  a1: 14000
  e1: 0.45
  i1: 15
  a2: 26000
  anomaly2: 70
