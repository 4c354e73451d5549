version: 1
kind: scenario
name: made-up-asteroid
title: A made-up asteroid
topic: From observations to an orbit
summary: An invented near-Earth asteroid, not a real one, is found 800 000 km away and watched for two hours.
question: Slide the arc from short to long. The chance of impact rises before it falls. Why?
answer: The cloud of orbits shrinks round a path that misses. While Earth is inside the cloud, it fills a growing share of it; once Earth is outside, the chance collapses. It is {first} after 15 minutes, {peak} after one hour, and {last} after eight hours.
values:
  first: {shown: impact, with: {arc: 15 min}}
  peak: {shown: impact, with: {arc: 1 h}}
  last: {shown: impact, with: {arc: 8 h}}
figure: impact
page: /uncertainty
query:
  story: asteroid
  r1: 800000
  r2: 749103
  angle: 0.13
  time: 2 h
  sigma: 700
  later: 36 h
