version: 1
kind: lab
name: roundest-lowest-cheapest
title: Roundest, lowest and cheapest
teaches: Learn three meanings of the best orbit between two points, and find out whether they agree.
minutes: 35
chapter: three-kinds-of-best
story: |
  A tug is on a circular orbit at r₁ = {r1} from Earth’s centre. With one short burn at point 1 it must reach point 2, at r₂ = {r2} and Δθ = {angle} ahead. It may take as long as it likes.
  Three engineers each want the best orbit. One means the roundest (least e), one the lowest in energy (least a), and one the cheapest (least change of velocity, Δv).
numbers:
  r1: 8000 km
  r2: 16000 km
  angle: 110°
vary:
  r1: 7500 to 9500 by 250
  r2: 14000 to 22000 by 1000
  angle: 95 to 125 by 5
query:
  case: min-energy
questions:
  - name: agree
    stage: predict
    ask: Will the orbit with the least energy also need the least Δv?
    choices:
      - text: Yes, since fuel is what supplies the energy
        because: Fuel pays for every change of velocity, and a change of direction adds no energy at all.
      - text: No, not in general
        right: yes
        because: The tug is already moving. Turning its velocity costs fuel and adds no energy, so direction matters too.
      - text: Yes, since every orbit through the two points has the same energy
        because: The family runs from ellipses, with negative energy, to hyperbolas, with positive.
    hints:
      - Imagine a burn that turns the velocity through 90° and leaves the speed alone. What does it cost, and what does it do to the energy?

  - name: race
    stage: explore
    ask: The link opens two other points. Press “Race”, or read the table of special orbits. Of the three, which arrives last?
    open: {r1: 9000, r2: 15000, angle: 120}
    choices:
      - text: The least energy
        right: yes
        because: It leaves slowest of the whole family, and here it also takes the highest path of the three.
      - text: The roundest
        because: It comes second. Look at the column of times.
      - text: The least Δv
        because: Here that is the quickest of the three, as it has the most sideways speed and the flattest path.

  - name: chord
    stage: calculate
    ask: Both formulas that follow need the chord, the straight line from your point 1 to your point 2. How long is it?
    chapter: one-choice
    equations: d^2 = r₁^2 + r₂^2 - 2*r₁*r₂*cos(Δθ)
    answer: chord
    method: sqrt(r1^2 + r2^2 - 2*r1*r2*cos(angle))
    tolerance: 0.2%
    slips:
      - angle-mode
      - altitude
      - gives: sqrt(r1^2 + r2^2 + 2*r1*r2*cos(angle))
        says: The cosine term has the wrong sign. Beyond 90° the cosine is negative, and subtracting it lengthens the chord.
      - gives: chord^2
        says: That is d². Take its square root.
    hints:
      - This is the law of cosines, for the triangle of the two points and Earth’s centre. Remember the square root.

  - name: eMin
    stage: calculate
    ask: Find the eccentricity of the roundest orbit.
    equations: e_min = abs(r₁ - r₂)/d [15]
    with: {case: min-eccentricity}
    symbol: e_min
    answer: e
    method: abs(r1 - r2)/chord
    slips:
      - altitude
      - gives: (r2 - r1)/(r2 + r1)
        says: That is the ellipse with periapsis at r₁ and apoapsis at r₂, which needs the points to be opposite. Divide by the chord.
    solution: method choice
    draw: orbit
    explain: Only points at one distance can share a circle. The more the distances differ, the more stretched the orbit must be.
    hints:
      - Divide the difference of the two distances by your chord.

  - name: aMin
    stage: calculate
    ask: An orbit’s energy per kilogram is −GM/2a, so the least energy means the least semi-major axis. Find it.
    formulas: named
    equations: a_min = (r₁ + r₂ + d)/4 [16]
    symbol: a_min
    answer: a
    method: (r1 + r2 + chord)/4
    tolerance: 0.2%
    slips:
      - a-for-p
      - altitude
      - gives: (r1 + r2 + chord)/2
        says: That is the whole major axis, 2a. Divide the triangle’s perimeter by 4.
    solution: method choice
    draw: orbit
    hints:
      - It is a quarter of the perimeter of the same triangle.

  - name: dvLowest
    stage: calculate
    ask: On that least-energy orbit the tug leaves point 1 with v_r = {vr1} and v_θ = {vt1}. Before the burn it moves sideways at the circular speed v_C = {vC}. What Δv does the burn take?
    equations: Δv = sqrt(v_r^2 + (v_θ - v_C)^2)
    answer: dv1
    method: sqrt(vr1^2 + (vt1 - vC)^2)
    slips:
      - speeds-subtracted
      - gives: speed1
        says: That is the speed after the burn. The tug already had v_C, and pays only for the change.
    solution: method
    hints:
      - Draw the velocity before and the velocity after from one spot. Δv is the arrow from the first tip to the second.
      - Subtract the outward parts, subtract the sideways parts, and then use Pythagoras.

  - name: cheapest
    stage: explain
    ask: A search over p finds the cheapest orbit. It leaves with v_r = {vr1} and v_θ = {vt1}, faster than the least-energy orbit, and yet its burn is only {dv1}. Why?
    with: {case: min-dv}
    draw: orbit
    choices:
      - text: It arrives sooner, so the engine runs for less time
        because: The engine fires only at point 1. The rest of either trip is free fall.
      - text: It is rounder, and round orbits are always cheaper
        because: You pay for the change of velocity, and not for the shape. Even the roundest orbit costs more than this one.
      - text: Its velocity points more nearly the way the tug was already going
        right: yes
        because: Less of the burn is spent on turning. What is cheapest depends on the velocity that you start with, while what is roundest or lowest depends only on the two points.

  - name: fresh
    stage: apply
    ask: A second tug must go from r_A = {r_A} to r_B = {r_B}, which is θ_B = {θ_B} ahead. Find the semi-major axis of its orbit of least energy.
    given:
      r_A: {is: r1 + 2000, unit: km}
      r_B: {is: r2 + 6000, unit: km}
      θ_B: {is: angle - 25°, unit: °}
    with: {r1: = r_A, r2: = r_B, angle: = θ_B}
    symbol: a_min
    answer: a
    method: (r_A + r_B + sqrt(r_A^2 + r_B^2 - 2*r_A*r_B*cos(θ_B)))/4
    tolerance: 0.2%
    slips:
      - a-for-p
      - angle-mode
      - gives: (r_A + r_B)/2
        says: That ellipse has the two points at its two ends, which needs them to be opposite. These points are not.
      - gives: 2*a
        says: That is the whole length of the ellipse. The semi-major axis is half of it.
    solution: method
    hints:
      - Draw the triangle of the two points and Earth’s centre. You need all three of its sides.

  - name: ownWords
    stage: explain
    ask: In your own words, explain what decides the energy of an orbit, and what decides the fuel that it takes to get onto it.
    model: At a given point, the energy depends only on the speed, so the orbit of least energy is the one with the slowest start. Fuel pays for the change from the velocity that the tug already has, and turning that velocity costs fuel too. So a faster start can be cheaper, if it needs less turning.
    points:
      - Energy counts only the speed.
      - Δv is a difference of two velocities, so direction counts.
