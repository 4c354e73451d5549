version: 1
kind: scenario
name: two-arcs
title: High arc, low arc
topic: Throws and launches
summary: A hop of 60° across an airless Earth at 7 km/s, a little more than it needs.
question: Both arcs start with the same speed. Which lands first, and which lands faster?
answer: The low arc lands first, after {lowTime}, and the high arc after {highTime}. Both land at the speed of the launch, because they keep their energy and end at the height where they began.
values: {}
page: hop
query:
  range: 60°
  speed: 7
