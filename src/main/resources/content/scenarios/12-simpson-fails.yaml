version: 1
kind: scenario
name: simpson-fails
title: Where Simpson’s rule fails
topic: At the edges of the family
summary: An ellipse near the end of the family, which swings far out before it comes back.
question: With eight intervals, Simpson’s rule times a round orbit almost perfectly. Why does it fail in this one’s step on time?
answer: Nearly all the time is spent far out, in a narrow range of angles, and so few samples cannot follow that peak. Eight intervals give {simpsonTime} for a true {time}. With 200 they give {fine}.
values:
  fine: {is: simpsonTime, with: {intervals: 200}}
query:
  body: earth
  r1: 9000
  r2: 15000
  angle: 120
  p: 0.635 r1
