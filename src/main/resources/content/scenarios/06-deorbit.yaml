version: 1
kind: scenario
name: deorbit
title: Come down on time
topic: Arriving on time
summary: From a station’s orbit, 400 km up, to the top of the atmosphere at 120 km, 30 minutes later.
question: To come down ahead of you, do you fire the engine forwards or backwards?
answer: Mostly backwards, against the motion. The sideways velocity falls by {braking}, which lowers the far side of the orbit. The whole burn is {whole}.
values:
  braking: {is: -dvt1, unit: m/s}
  whole: {is: dv1, unit: m/s}
query:
  body: earth
  r1: 6778
  r2: 6498
  angle: 120
  time: 30 min
