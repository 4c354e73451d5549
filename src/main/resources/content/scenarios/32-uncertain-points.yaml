version: 1
kind: scenario
name: uncertain-points
title: A well-seen satellite
topic: From observations to an orbit
summary: Two positions of a satellite, 120° apart, each uncertain by 10 km. An ellipse should hold 95% of its possible places.
question: How far ahead can you predict before that ellipse stops holding 95% of them?
answer: For less than a day. It holds {soon} after 3 hours, {day} after one day and {week} after a week. The cloud lengthens with every lap, until it bends out of the straight ellipse.
values:
  soon: {shown: insideEllipse}
  day: {shown: insideEllipse, with: {later: 1 d}}
  week: {shown: insideEllipse, with: {later: 7 d}}
figure: parting
page: /uncertainty
query:
  r1: 9000
  r2: 15000
  angle: 120
  time: 3915
  sigma: 10
  later: 3 h
