version: 1
kind: lab
name: three-points
title: What a third point adds
teaches: Learn what you can find out from three positions, when you know no times.
minutes: 35
chapter: one-choice
story: |
  A radar sees a piece of debris three times, but its clock has failed. The distances from Earth’s centre are r₁ = {r1} in the direction θ = 0, r₂ = {r2} at θ₂ = {angle2}, and r₃ = {r3} at θ₃ = {angle3}.
  A second radar looks out along θ₄ = {θ₄}. At what distance should it expect the debris?
page: three-points
numbers:
  r1: 8000 km
  r2: 14000 km
  angle2: 100°
  r3: 11000 km
  angle3: 240°
  θ₄: 300°
vary:
  r1: 8000 to 9000 by 500
  r2: 14000 to 17000 by 1000
  angle2: 100 to 130 by 10
  r3: 10000 to 12000 by 500
  angle3: 220 to 250 by 10
  θ₄: [280, 290, 300]
# In these draws a slip would give the right answer, or nearly.
skip: [13, 15, 18, 38, 44, 70, 115, 119, 131, 185, 194, 201, 232, 235, 259, 264, 290, 297, 299, 305, 322, 350, 357, 426,
  483, 501, 505, 517, 528]
questions:
  - name: enough
    stage: predict
    ask: Are three positions enough to find the orbit’s shape, with no times?
    choices:
      - text: No, since it takes five points to fix a conic
        because: That is so for any conic, anywhere. Here we know that a focus is at Earth’s centre, which is worth two points.
      - text: Yes
        right: yes
        because: Each point gives one equation, and there are three elements, p, e and θ₀. The third point does the job that the time did in a Lambert problem.
      - text: No, since the speed is needed too
        because: The speed follows from the shape, once GM is known. It is not a further freedom.

  - name: gravity
    stage: explore
    ask: The link opens three other points. Change the central body from Earth to the Moon, whose GM is 81 times less. What changes?
    open: {}
    choices:
      - text: Only the times
        right: yes
        because: The shape is pure geometry. GM sets how fast it is flown, which is why you need no GM in this lab.
      - text: Only p, since p = h²/GM
        because: The angular momentum h changes along with GM, and p stays as it was. Look again.
      - text: The whole orbit, which grows in the weaker gravity
        because: It must still pass through the same three points, and only one conic does.

  - name: p
    stage: calculate
    ask: An orbit through your three points must obey the equations below. Find p.
    equations:
      - S = sin(θ₃) + sin(θ₂ - θ₃) - sin(θ₂)
      - Q = r₁*r₃*sin(θ₃) + r₂*r₃*sin(θ₂ - θ₃) - r₁*r₂*sin(θ₂)
      - p = r₁*r₂*r₃*S/Q [22]
    answer: p
    method: r1*r2*r3*(sin(angle3) + sin(angle2 - angle3) - sin(angle2))/(r1*r3*sin(angle3) + r2*r3*sin(angle2 - angle3) - r1*r2*sin(angle2))
    tolerance: 0.2%
    slips: [angle-mode, altitude, a-for-p]
    draw: orbit
    hints:
      - The same three sines appear in S and in Q. Find them once, and keep their signs.
      - θ₂ − θ₃ is negative. S and Q both come out negative, so p is positive.

  - name: periapsisAngle
    stage: calculate
    ask: Use your p with points 1 and 2, as in the earlier labs. Find the direction of periapsis.
    equations:
      - N = (r₁*(p - r₂) - r₂*(p - r₁)*cos(θ₂))/sin(θ₂)
      - D = r₂*(p - r₁)
      - tan(θ₀) = N/D [12]
    page: explore
    with: {angle: = angle2, p: = p}
    answer: periapsisAngle
    method: arctan((r1*(p - r2) - r2*(p - r1)*cos(angle2))/(r2*(p - r1)*sin(angle2)))
    slips: [quadrant, angle-mode]
    draw: elements
    hints:
      - N has the sign of sin θ₀ and D that of cos θ₀.
      - An arctangent is right as it stands if D is positive; otherwise add 180°.

  - name: e
    stage: calculate
    ask: Find the eccentricity.
    formulas: named
    equations: e = (p/r₁ - 1)/cos(θ₀) [13]
    page: explore
    with: {angle: = angle2, p: = p}
    answer: e
    method: (p/r1 - 1)/cos(periapsisAngle)
    slips: [angle-mode, a-for-p]
    hints:
      - This is the orbit equation at point 1, solved for e.

  - name: r4
    stage: calculate
    ask: How far from Earth’s centre will the debris cross the direction θ₄ = {θ₄}?
    formulas: named
    equations: r = p/(1 + e*cos(θ - θ₀)) [1]
    symbol: r₄
    answer: p/(1 + e*cos(θ₄ - periapsisAngle))
    method: p/(1 + e*cos(θ₄ - periapsisAngle))
    unit: km
    tolerance: 0.3%
    slips: [angle-mode, a-for-p]
    hints:
      - Check your elements first. With θ = θ₃ the orbit equation should give back r₃.

  - name: bunched
    stage: explain
    ask: Another radar’s three sightings are only a degree apart, and each is a little uncertain. Why is its orbit poor?
    choices:
      - text: Three points so close have no orbit through them
        because: Exact points would give the exact orbit, however close. The trouble comes with their errors.
      - text: They lie almost on a straight line, so small errors change the bend a great deal
        right: yes
        because: It is the bend of the path that gives p. In (22) both S and Q are then tiny differences of large terms. Spread the sightings out.
      - text: Equation (22) is an approximation for large angles
        because: It is exact for any three directions. It is only very sensitive when they are close.

  - name: fresh
    stage: apply
    ask: Other debris is seen at r_A = {r_A} in the direction 0°, at r_B = {r_B} in the direction 90°, and at r_D = {r_D} in the direction 180°. Find the eccentricity of its orbit.
    given:
      r_A: {is: r1 + 1500, unit: km}
      r_B: {is: r3, unit: km}
      r_D: {is: r2 + 3000, unit: km}
    with: {r1: = r_A, r2: = r_B, r3: = r_D, angle2: 90, angle3: 180}
    answer: e
    method: sqrt(((r_D - r_A)/(r_A + r_D))^2 + (2*r_A*r_D/(r_A + r_D)/r_B - 1)^2)
    tolerance: 1%
    slips:
      - gives: abs(2*r_A*r_D/(r_A + r_D)/r_B - 1)
        says: That is only the part of the eccentricity in the direction 90°. The two opposite sightings are at different distances, so there is a part along their line too.
    solution: method
    hints:
      - Find p first. Then the first point gives e cos θ₀, and the second gives e sin θ₀.

  - name: ownWords
    stage: explain
    ask: In your own words, compare what two positions tell you about an orbit with what three tell you.
    model: An orbit in a plane has three numbers, p, e and θ₀, and each position gives one equation for them. Two positions leave one free choice, so they give a whole family. A third position uses up that choice and leaves one orbit, with no need for a clock.
    points:
      - An orbit has three numbers.
      - Each position gives one equation.
