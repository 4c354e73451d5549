version: 1
kind: lab
name: reading-an-orbit
title: Reading an orbit
teaches: Learn what p, e and θ₀ say about an orbit, and how they give the distance and the velocity anywhere on it.
minutes: 30
chapter: three-numbers
story: |
  Three numbers describe an orbit in its plane. The half-width p, also called the semi-latus rectum, is measured through Earth’s centre. The eccentricity e is how stretched it is: 0 for a circle, and below 1 for any ellipse. The direction θ₀ points at periapsis, the closest approach.
  A satellite circles Earth anticlockwise with p = {p}, e = {e} and θ₀ = {periapsisAngle}. Directions are counted anticlockwise from point 1, so θ = 0 there; point 2 is at θ = {angle}. Earth has GM = {GM}.
numbers:
  p: 12000 km
  e: 0.4
  periapsisAngle: 310°
  angle: 100°
vary:
  p: 11000 to 15000 by 500
  e: 0.2 to 0.4 by 0.05
  periapsisAngle: [30, 40, 50, 60, 300, 310, 320, 330]
  angle: 100 to 150 by 10
# In these draws a slip would give the right answer, or nearly.
skip: [85, 130, 204, 229, 242, 354, 368]
query:
  r1: = p/(1 + e*cos(0° - periapsisAngle))
  r2: = p/(1 + e*cos(angle - periapsisAngle))
plot: [orbit, elements]
questions:
  - name: fastest
    stage: predict
    ask: Where on this orbit does the satellite move fastest?
    choices:
      - text: At apoapsis, the far end, where it has the most ground to cover
        because: Climbing away from Earth trades speed for height, so the far end is where it is slowest.
      - text: At periapsis
        right: yes
        because: It has fallen as far as it ever will, so the most potential energy has become kinetic.
      - text: Nowhere, because with the engine off its speed cannot change
        because: Gravity does work on it whenever its distance changes. Only a circular orbit keeps one speed.
    hints:
      - Kinetic plus potential energy stays the same. Where is the potential energy lowest?

  - name: wider
    stage: explore
    ask: The link opens a different orbit. Type larger values of p, and watch the sideways velocity at point 1, under “More about the chosen orbit”. What does it do when p is made four times as large?
    open: {r1: 9000, r2: 15000, angle: 60, p: 4000}
    choices:
      - text: It halves
        because: A circular orbit four times as large is half as fast, but here point 1 stays where it is. Compare p = 4000 km with 16 000 km.
      - text: It becomes four times as large
        because: It does grow, but more slowly than p. Compare p = 4000 km with 16 000 km.
      - text: It doubles
        right: yes
        because: The angular momentum h = r v_θ is √(GM p). So p is a measure of how much sideways motion an orbit has.

  - name: periapsis
    stage: calculate
    ask: Back to your satellite. How far from Earth’s centre is its periapsis? Use the orbit equation.
    equations: r = p/(1 + e*cos(θ - θ₀)) [1]
    answer: periapsis
    method: p/(1 + e)
    tolerance: 0.2%
    slips:
      - altitude
      - a-for-p
      - gives: p/(1 - e)
        says: That is apoapsis, the far end. At periapsis θ = θ₀, so the cosine is +1.
    hints:
      - Periapsis is in the direction θ = θ₀. What is the cosine there?
      - cos 0° = 1, which makes the denominator as large as it gets.

  - name: a
    stage: calculate
    ask: Find the semi-major axis a, which is half the orbit’s length.
    equations: p = a*(1 - e^2) [3]
    answer: a
    method:
      - p/(1 - e^2)
      - periapsis/(1 - e)
    tolerance: 0.2%
    slips:
      - a-for-p
      - gives: p*(1 - e^2)
        says: You multiplied by 1 − e² where you needed to divide. An ellipse is longer than it is wide, so a is more than p.
      - gives: 2*a
        says: That is the whole major axis. The semi-major axis is half of it.
    hints:
      - Solve (3) for a. It should come out a little larger than p.

  - name: r1
    stage: calculate
    ask: How far from Earth’s centre is the satellite at point 1?
    formulas: named
    equations: r = p/(1 + e*cos(θ - θ₀)) [1]
    answer: r1
    method: p/(1 + e*cos(0° - periapsisAngle))
    tolerance: 0.2%
    slips: [angle-mode, altitude, a-for-p]
    hints:
      - Point 1 is at θ = 0.
      - You need the cosine of 0° − {periapsisAngle}. Check that your calculator is set to degrees.

  - name: vt1
    stage: calculate
    ask: Find its sideways velocity v_θ at point 1.
    formulas: named
    equations: v_θ = sqrt(GM*p)/r [6]
    answer: vt1
    method: sqrt(GM*p)/r1
    slips:
      - altitude
      - a-for-p
      - gives: vC
        says: That is the speed of a circular orbit through point 1. This orbit has more angular momentum than that circle.
    solution: method
    hints:
      - √(GM p) is the angular momentum h, the same all the way round.
      - Divide h by the distance that you have just found. With km throughout, the result is in km/s.

  - name: vr1
    stage: calculate
    ask: Find the other part of its velocity at point 1, v_r, with the sign that the equation gives.
    formulas: named
    equations: v_r = sqrt(GM/p)*e*sin(θ - θ₀) [7]
    answer: vr1
    method: sqrt(GM/p)*e*sin(0° - periapsisAngle)
    slips: [angle-mode, a-for-p]
    solution: method
    hints:
      - Again θ = 0, so the angle in the sine is 0° − {periapsisAngle}. Keep its minus sign.

  - name: climbing
    stage: explain
    ask: What does the sign of v_r tell you about point 1?
    choices:
      - text: The satellite has passed periapsis and is climbing
        right: vr1 > 0
        because: Climbing goes with a positive v_r, and lasts for the half turn after periapsis. At point 1, v_r = {vr1}.
      - text: The satellite is falling towards periapsis
        right: vr1 < 0
        because: Falling goes with a negative v_r, and lasts for the half turn before periapsis. At point 1, v_r = {vr1}.
      - text: Whether it goes round clockwise or anticlockwise
        because: That is the sign of v_θ. The outward velocity v_r says only whether the distance is growing.
      - text: Whether it will escape from Earth
        because: Escape depends on the whole speed, or on whether e reaches 1. On an ellipse v_r takes both signs in every lap.

  - name: fresh
    stage: apply
    ask: Another satellite has the half-width p_B = {p_B} and the eccentricity e_B = {e_B}. How fast is it moving at its closest point to Earth? The figure calls that place point 1, and point 2 is a quarter turn later.
    given:
      p_B: {is: p + 4000, unit: km}
      e_B: {is: e + 0.15, unit: none}
    with: {r1: = p_B/(1 + e_B), r2: = p_B, angle: 90, p: = p_B}
    symbol: v
    answer: sqrt(GM*p_B)/(p_B/(1 + e_B))
    unit: km/s
    slips:
      - gives: sqrt(GM*p_B)/(p_B/(1 - e_B))
        says: That is the speed at the farthest point. The question asks about the closest one.
      - gives: sqrt(GM/p_B)
        says: You took the half-width as the distance of the closest point. That point is nearer to the centre than p_B.
    hints:
      - Find the distance of the closest point first. There the whole velocity is sideways.

  - name: ownWords
    stage: explain
    ask: In two or three sentences, tell a friend what the half-width p says about an orbit, and about the motion on it.
    model: The half-width is the distance from the centre to the orbit, a quarter turn from the closest point, so it sets the size. It also measures the sideways motion, because the angular momentum is √(GM p). That stays the same all the way round, so the satellite moves fastest where it is closest.
    points:
      - p is a distance, and where it is measured.
      - p measures the angular momentum, or the sideways motion.
