version: 1
kind: scenario
name: hohmann
title: The Hohmann transfer
topic: Choosing an orbit
summary: From 300 km above Earth to geostationary orbit, at exactly 180°, where every connecting orbit has the same half-width p.
question: If p is the same for the whole family, what tells one member from another?
answer: All of them have p = {p}. They differ in their outward velocity at the start. The Hohmann transfer has none, and its two burns take {dv1} and {dv2}.
values: {}
query:
  body: earth
  r1: 6678
  r2: 42164
  angle: 180
  case: min-total-dv
  layer: circles
