version: 1
kind: lab
name: family-and-limits
title: Two points, and the limits on p
teaches: Learn what two points can tell you about an orbit, and which values of p get a craft from one to the other.
minutes: 30
chapter: where-it-ends
story: |
  A craft is seen at point 1, r₁ = {r1} from Earth’s centre. Later it is seen at point 2, r₂ = {r2} from the centre and Δθ = {angle} further round. Its engine is off, and nobody noted the times.
  What can you say about its orbit?
numbers:
  r1: 8000 km
  r2: 14000 km
  angle: 110°
  p: 10000 km
vary:
  r1: 8000 to 10000 by 500
  r2: 12000 to 18000 by 1000
  angle: 95 to 125 by 5
  p: [2000, 10000, 26000]
# In these draws a slip would give the right answer, or nearly.
skip: [2, 8, 12, 65, 146, 185, 189, 190, 210, 225, 226, 235, 243, 263, 318, 322, 330, 361, 386, 406, 442, 481, 487, 490,
  500, 503, 520]
query:
  case: min-energy
plot: []
questions:
  - name: count
    stage: predict
    ask: How many orbits round Earth pass through both points?
    draw: family
    choices:
      - text: Exactly one
        because: Two points fix a straight line, but an orbit has three elements to fix, p, e and θ₀.
      - text: Two, a high one and a low one
        because: That is so for one given launch speed. Here the speed is free too.
      - text: Infinitely many
        right: yes
        because: Each point gives one equation, and there are three elements. One stays free.
    hints:
      - Count the unknowns in r = p/(1 + e cos(θ − θ₀)), and then the equations that two points give.

  - name: smaller
    stage: explore
    ask: The link opens an orbit through two other points. Move the slider “Try other orbits” towards “slow”, so that the half-width p falls. What happens to the arc from point 1 to point 2?
    open: {r1: 9000, r2: 15000, angle: 120, p: 10000}
    choices:
      - text: It flattens towards a straight line
        because: That happens at the other end, where p is large and the craft is fast.
      - text: It swings ever farther out, and the trip takes ever longer
        right: yes
        because: The ellipse grows without bound as p nears a limit. At the limit it is a parabola, which leaves and never comes back.
      - text: It shrinks until it runs into Earth
        because: The part that is not flown does sink towards the centre. Watch the bold arc, which is the part that is flown.

  - name: pPar1
    stage: calculate
    ask: Two parabolas (e = 1) pass through your own two points. Find the half-width p_par,1 of the first.
    equations: p_par,1 = 2*r₁*r₂*sin(Δθ/2)^2/(r₁ + r₂ + 2*sqrt(r₁*r₂)*cos(Δθ/2)) [14]
    answer: pPar1
    method: 2*r1*r2*sin(angle/2)^2/(r1 + r2 + 2*sqrt(r1*r2)*cos(angle/2))
    tolerance: 0.3%
    slips:
      - wrong-parabola
      - angle-mode
      - altitude
      - gives: 2*r1*r2*sin(angle)^2/(r1 + r2 + 2*sqrt(r1*r2)*cos(angle))
        says: You used the whole of Δθ. Both the sine and the cosine take half of it.
    draw: limit
    hints:
      - Halve the angle first, then find its sine and cosine.
      - Work out the top and the bottom separately. The bottom is a sum of three lengths.

  - name: pPar2
    stage: calculate
    ask: Find the half-width p_par,2 of the second parabola. Its formula differs in one sign.
    formulas: named
    equations: p_par,2 = 2*r₁*r₂*sin(Δθ/2)^2/(r₁ + r₂ - 2*sqrt(r₁*r₂)*cos(Δθ/2)) [14]
    with: {case: parabola}
    answer: pPar2
    method:
      - 2*r1*r2*sin(angle/2)^2/(r1 + r2 - 2*sqrt(r1*r2)*cos(angle/2))
      - pPar1*(r1 + r2 + 2*sqrt(r1*r2)*cos(angle/2))/(r1 + r2 - 2*sqrt(r1*r2)*cos(angle/2))
    tolerance: 0.3%
    slips: [wrong-parabola, angle-mode, altitude]
    draw: orbit
    explain: Between the two parabolas lie all the ellipses. Beyond the one that arrives lie the hyperbolas.
    hints:
      - The top is the same as before. Only the bottom changes.

  - name: longWay
    stage: calculate
    ask: Now move point 2 to 360° − {angle}, so that the craft must go the long way round. Find p_par,1 for that angle.
    with: {angle: = 360° - angle, p: = 0.95*pPar2}
    answer: pPar1
    method:
      - 2*r1*r2*sin((360° - angle)/2)^2/(r1 + r2 + 2*sqrt(r1*r2)*cos((360° - angle)/2))
      - pPar2
    tolerance: 0.3%
    slips: [wrong-way]
    solution: limits
    explain: The two parabolas have swapped roles, and the limit has become a ceiling. On the long way p must be below it.
    hints:
      - Half of the new angle is more than 90°. What does that do to the cosine?
      - Only the sign of the cosine changes. You have already worked out that expression.

  - name: kind
    stage: explain
    ask: Back on the short way, someone claims that the craft’s orbit had p = {p}. What would that orbit be?
    choices:
      - text: An ellipse that arrives
        right: (p - pPar1)*(pPar2 - p) > 0
        because: The ellipses are the orbits with p between p_par,1 and p_par,2. Here p is {p}.
      - text: A hyperbola that arrives
        right: p > pPar2
        because: The hyperbolas that arrive have p above p_par,2, and more than escape speed. Here p is {p}.
      - text: An open orbit that never reaches point 2
        right: p < pPar1
        because: The orbits that never arrive have p below p_par,1. Here p is {p}.
    hints:
      - Put p on a number line with your two parabolas.

  - name: why
    stage: explain
    ask: Some curves pass through both points, and yet no craft can fly along them from point 1 to point 2. What is wrong with such a curve?
    choices:
      - text: It has too little energy to climb to r₂
        because: It has too much, since it is a hyperbola. Small p means little angular momentum, which is not the same as little energy.
      - text: It always runs into Earth
        because: It may, but the limit would be just the same for a point mass with no surface.
      - text: It is open, and leaves for infinity in a direction between the two points
        right: yes
        because: Point 2 lies on its incoming leg and point 1 on its outgoing leg. A craft could pass 2 and then 1, but never 1 and then 2.

  - name: fresh
    stage: apply
    ask: Two new points are r_A = {r_A} and r_B = {r_B} from Earth’s centre, and θ_B = {θ_B} apart. Above which half-width are the orbits between them hyperbolas that arrive?
    given:
      r_A: {is: r1 + 1500, unit: km}
      r_B: {is: r2 + 5000, unit: km}
      θ_B: {is: angle - 15°, unit: °}
    with: {r1: = r_A, r2: = r_B, angle: = θ_B, case: parabola}
    symbol: p
    answer: pPar2
    method: 2*r_A*r_B*sin(θ_B/2)^2/(r_A + r_B - 2*sqrt(r_A*r_B)*cos(θ_B/2))
    tolerance: 0.3%
    slips:
      - angle-mode
      - gives: 2*r_A*r_B*sin(θ_B/2)^2/(r_A + r_B + 2*sqrt(r_A*r_B)*cos(θ_B/2))
        says: That is the other parabola, which never arrives. The hyperbolas that arrive begin at the fast end of the ellipses.
    solution: method
    hints:
      - Which curve is the border between the ellipses and the hyperbolas? You found it for the first two points.

  - name: ownWords
    stage: explain
    ask: In your own words, explain what happens to the trip as p gets smaller on the short way, and why p has a lower limit.
    model: A small p means little sideways speed, so the craft must be thrown high, and it meets point 2 on the way back down. A higher throw needs more speed and takes longer. At the limit it has the escape speed, so its orbit is a parabola and it never comes back.
    points:
      - The slow orbits go out and come back.
      - At the limit the craft has the escape speed.
