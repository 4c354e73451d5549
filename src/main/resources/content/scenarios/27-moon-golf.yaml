version: 1
kind: scenario
name: moon-golf
title: Golf on the Moon
topic: Throws and launches
summary: A drive of 2 km with no air, where the best launch angle is all but 45°.
question: How long must a hop on the Moon be before the best angle falls to 44°?
answer: The best angle is 45° − Δθ/4, so the hop must span 4° at the Moon’s centre. That is a range of {far}.
values:
  far: {is: range, with: {range: 4°}}
page: hop
query:
  body: moon
  range: 2 km
