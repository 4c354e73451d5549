version: 1
kind: scenario
name: earth-mars
title: Earth to Mars
topic: Arriving on time
summary: Earth, at point 1, is one astronomical unit (AU) from the Sun. Mars, at point 2, is 1.524 AU from it. The trip takes 200 days, and there is fuel for a first burn of 4 km/s.
question: How many days sooner than the trip with the smallest first burn can this fuel get you there?
answer: The cheapest trip takes {cheapest}, and the quickest one that this fuel allows takes {fastestTime}. So you can arrive {sooner} sooner.
values:
  cheapest: {is: time, with: {case: min-dv}}
  sooner: {is: cheapest - fastestTime, unit: d}
query:
  body: sun
  r1: 1
  r2: 1.524
  angle: 145
  time: 200 d
  budget: 4 km/s
