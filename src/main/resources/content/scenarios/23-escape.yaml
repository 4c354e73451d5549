version: 1
kind: scenario
name: escape
title: Just escaping
topic: Throws and launches
summary: The circular speed sideways and the same again outwards, which is exactly the escape speed.
question: Keep this speed but launch in another direction. Does the craft still escape?
answer: Yes, unless it hits Earth first. Energy depends on the speed alone, so every launch from here at {escapeSpeed} starts a parabola.
values: {}
page: launch-velocity
query:
  r1: 9000
  ct: 1
  cr: 1
