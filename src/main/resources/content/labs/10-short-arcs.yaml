version: 1
kind: lab
name: short-arcs
title: Why short arcs predict badly
teaches: Learn how a small error of position grows into a large error of prediction, and what keeps it in check.
minutes: 30
chapter: catch-up
story: |
  A new satellite is seen twice, Δt = {time} apart. The two positions fit a circular orbit at r₁ = {r1} from Earth’s centre, with a speed of v₁ = {speed1}. Each is uncertain by σ = {sigma} along each axis.
  A telescope will look for it at t = {later} after the first sighting. How far from the predicted place might it be?
page: uncertainty
numbers:
  r1: 10000 km
  time: 6 min
  sigma: 4 km
  later: 12 h
  goal: 500 km
vary:
  r1: 9000 to 12000 by 500
  time: 5 to 8 by 1
  sigma: 3 to 6 by 1
  later: 10 to 15 by 1
query:
  r2: = r1
  angle: = 180°/π*time*sqrt(GM/r1^3)
plot: [orbit]
questions:
  - name: shape
    stage: predict
    ask: Many orbits fit the two blurred points. What shape will their predicted positions make, some laps later?
    draw: forecast
    choices:
      - text: A round blob, about σ across
        because: That is the error at the start. The velocity is uncertain too, and its effect keeps growing.
      - text: A streak pointing at Earth
        because: The errors of height swing to and fro in each lap, and stay bounded. Another error builds up.
      - text: A streak along the orbit
        right: yes
        because: The orbits differ slightly in period, so some run ahead and some lag, more with every lap.

  - name: doubled
    stage: explore
    ask: The spread s is the typical distance of the satellite from its predicted place. The link opens your satellite, watched for four times as long. Shorten “Or watch for”, keeping its unit, and see the cloud grow. Then set it to twice your Δt of {time}. In the table further down, what does first order (errors taken as small) give for “Place at t”?
    open: {r1: = r1, r2: = r1, angle: = 180°/π*time*sqrt(GM/r1^3), time: = time, sigma: = sigma, later: = later, arc: = 4*time}
    with: {arc: = 2*time}
    answer: spread
    tolerance: 1%
    slips: []
    solution: elements ellipse
    explain: The spread is the root-mean-square distance from the predicted place. It roughly doubles each time that the arc is halved.
    hints:
      - Type the time with its unit, such as “12 min”.
      - The headline gives the sampled spread. The table further down has the first-order one beside it.

  - name: sigmaV
    stage: calculate
    ask: Now estimate it yourself, for the real arc of {time}. The velocity is a difference of two positions over a time, and the two errors add in quadrature. How uncertain is it?
    equations: σ_v = sqrt(2)*σ/Δt
    answer: sigmaV
    method: sqrt(2)*sigma/time
    unit: m/s
    slips:
      - gives: sigma/time
        says: Both positions are uncertain, which brings a factor of √2.
      - gives: 2*sigma/time
        says: Independent errors partly cancel. They add in quadrature, which gives √2 and not 2.
    hints:
      - For an answer in m/s, put σ in metres and Δt in seconds.

  - name: sigmaA
    stage: calculate
    ask: An error of speed is an error of energy, and so of the orbit’s size. On a circular orbit, each 1% of speed changes a by 2%. How uncertain is a?
    equations: σ_a = 2*r₁*σ_v/v₁
    symbol: σ_a
    answer: 2*r1*sigmaV/speed1
    method: 2*r1*sigmaV/speed1
    unit: km
    slips:
      - gives: r1*sigmaV/speed1
        says: The factor of 2 is missing. Kinetic energy goes as the square of the speed.
    hints:
      - Put σ_v and v₁ = {speed1} in the same unit.

  - name: drift
    stage: calculate
    ask: By Kepler’s third law, each 1% of a changes the period by 1.5%. So the satellite is early or late by that share of the whole distance v₁ t that it flies. How far is that at t = {later}?
    formulas: named
    equations: s = 1.5*(σ_a/r₁)*v₁*t
    symbol: s
    answer: 3*sigmaV*later
    method:
      - 1.5*(sigmaA/r1)*speed1*later
      - 3*sigmaV*later
    unit: km
    slips:
      - gives: sigmaV*later
        says: That is the drift with no gravity. In orbit the change of period makes it three times as large.
    explain: It comes to 3 σ_v t. The full first-order calculation, with all four errors, gives a spread of {spread}.
    hints:
      - Put t in seconds. You should get far more than σ.

  - name: needed
    stage: calculate
    ask: The telescope can find the satellite only if s is below s_max = {goal}. By the same estimate, how long an arc would that take?
    symbol: Δt′
    answer: 3*sqrt(2)*sigma*later/goal
    method: time*drift/goal
    unit: min
    slips:
      - gives: time*goal/drift
        says: The ratio is upside down. A smaller error needs a longer arc.
    hints:
      - The drift is proportional to σ_v, and so to 1/Δt.

  - name: asteroid
    stage: explain
    ask: A newly found asteroid is given a 1% chance of hitting Earth. Weeks later the chance is put at almost zero. What has most likely happened?
    choices:
      - text: The first calculation had a mistake in it
        because: It was a fair statement of what a short arc could tell. One orbit in a hundred that fitted it did hit.
      - text: The asteroid has changed its orbit
        because: The asteroid is on the orbit that it always had. It is our knowledge that has changed.
      - text: A longer arc has shrunk the streak of possible positions, and Earth is no longer in it
        right: yes
        because: The chance may even rise at first, while the streak shrinks with Earth still inside it, and then fall to nothing.

  - name: fresh
    stage: apply
    ask: Another satellite on a circular orbit is seen twice, t_A = {t_A} apart. Each position is uncertain by σ_B = {σ_B}. Estimate how far from its predicted place it may be after t_B = {t_B}.
    given:
      t_A: {is: time + 840, unit: min}
      σ_B: {is: sigma/2, unit: km}
      t_B: {is: 2*later, unit: h}
    with: {time: = t_A, angle: = 180°/π*t_A*sqrt(GM/r1^3), sigma: = σ_B, later: = t_B}
    symbol: s
    answer: 3*sqrt(2)*σ_B/t_A*t_B
    unit: km
    slips:
      - gives: sqrt(2)*σ_B/t_A*t_B
        says: That is the drift with no gravity. In orbit a wrong speed also means a wrong period, which makes the drift larger.
      - gives: 3*σ_B/t_A*t_B
        says: You counted the error of only one sighting. The velocity comes from two, and both are uncertain.
    hints:
      - Start with the uncertainty of the velocity. Put both times in the same unit.

  - name: ownWords
    stage: explain
    ask: In your own words, explain how an error of a few kilometres can grow into one of thousands.
    model: Two positions that are close in time give a poor velocity. An error of speed is an error of the orbit’s size, and so of its period. The satellite then gets further ahead or behind with every lap, so the error grows along the orbit.
    points:
      - A short arc gives a poor velocity.
      - A wrong period makes an error that grows with every lap.
