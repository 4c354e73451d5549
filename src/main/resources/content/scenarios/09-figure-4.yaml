version: 1
kind: scenario
name: figure-4
title: How long each orbit takes
topic: Arriving on time
summary: The flight time against the half-width p, for the short way and the long way round. This is figure 4 of Blanco’s paper.
question: Why do the two time curves run off to infinity at opposite ends?
answer: The two parabolas swap roles. The short way ends at the one with p = {short} r₁. The long way ends at the one with p = {long} r₁, which on the short way arrives.
values:
  short: {is: pPar1/r1, unit: none}
  long: {is: pPar2/r1, unit: none}
figure: time-curve
query:
  body: canonical
  r1: 1
  r2: 5/3
  angle: 120
  case: min-dv
  both-ways: on
  units: paper
