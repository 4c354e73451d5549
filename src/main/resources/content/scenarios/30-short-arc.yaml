version: 1
kind: scenario
name: short-arc
title: A short arc
topic: From observations to an orbit
summary: A satellite is seen twice, five minutes apart, to within 10 km. Where will it be after seven hours?
question: What happens to the spread of the prediction if you watch for ten minutes instead of five?
answer: It roughly halves, from {five} to {ten}. The error of the velocity is about that of the positions divided by the time between them.
values:
  five: {shown: spread}
  ten: {shown: spread, with: {arc: 10 min}}
page: /uncertainty
query:
  r1: 9000
  r2: 9135
  angle: 14.4
  time: 5 min
  sigma: 10
  later: 7 h
