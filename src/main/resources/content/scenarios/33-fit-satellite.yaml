version: 1
kind: scenario
name: fit-satellite
title: Fit an orbit
topic: From observations to an orbit
summary: Ten made-up positions of a satellite, all on one side of Earth, each good to 60 km.
question: Which helps more, a second copy of these rows or one new row at 220°, where r is 17 375 km?
answer: The new row. The half-width is now uncertain by {sigmaP}. A second copy only divides that by √2, to {copied}, while one point on the far side brings it down to {added}.
values:
  copied: {is: sigmaP/sqrt(2), unit: km}
  added:
    is: sigmaP
    with:
      table: |
        r (km), angle, sigma
        9606, -5, 60
        9273, 5, 60
        9123, 15, 60
        9017, 25, 60
        8807, 35, 60
        8992, 45, 60
        9009, 55, 60
        9080, 65, 60
        9345, 75, 60
        9660, 85, 60
        17375, 220, 60
page: /fit
query:
  body: earth
  table: |
    r (km), angle, sigma
    9606, -5, 60
    9273, 5, 60
    9123, 15, 60
    9017, 25, 60
    8807, 35, 60
    8992, 45, 60
    9009, 55, 60
    9080, 65, 60
    9345, 75, 60
    9660, 85, 60
