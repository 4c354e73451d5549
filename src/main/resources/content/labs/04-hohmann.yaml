version: 1
kind: lab
name: hohmann
title: Hohmann and the 180° puzzle
teaches: Learn what is special about two opposite points, and what the Hohmann transfer costs.
minutes: 35
chapter: opposite-points
story: |
  A satellite is on a circular orbit at r₁ = {r1} from Earth’s centre. It must move up to a circular orbit at r₂ = {r2}, arriving exactly opposite its starting point.
  The equations that you have used for two points divide by sin Δθ, which is zero at 180°. So this case needs a fresh look. Earth has GM = {GM}.
numbers:
  r1: 7000 km
  r2: 28000 km
  angle: 180°
  cr: 0.25
vary:
  r1: 6700 to 7600 by 100
  r2: 20000 to 44000 by 1000
  cr: 0.15 to 0.35 by 0.05
query:
  case: min-dv
plot: [circles]
questions:
  - name: count
    stage: predict
    ask: How many orbits join two opposite points, in this plane?
    draw: family
    choices:
      - text: None, since the equations divide by zero
        because: A formula can fail where nature does not. Every ellipse has pairs of opposite points on it.
      - text: Only the ellipse that has the points at its two ends
        because: That is one of them. But the points need not be periapsis and apoapsis, as the ellipse can lean to either side.
      - text: Still infinitely many
        right: yes
        because: There are still two conditions on three elements. One choice is still left, and only our formulas fail.

  - name: shared
    stage: explore
    ask: The link opens two other opposite points. Move the slider under the picture, and watch the results. Which of them stays the same?
    open: {r1: 10000, r2: 15000, angle: 180, cr: 0.4}
    choices:
      - text: The time of flight
        because: Orbits that start outwards take far longer than those that start inwards. Watch Δt.
      - text: The half-width p
        right: yes
        because: So p cannot tell them apart. They differ in their outward velocity at the start, which we write as c_r times the circular speed v_C.
      - text: The eccentricity e
        because: The eccentricity is least where the craft starts level, and grows on both sides of that.

  - name: p
    stage: calculate
    ask: The Hohmann transfer is half of an ellipse, with your two points at its two ends. Adding the orbit equations of those ends gives the equation below. Find the half-width p.
    equations: p/r₁ + p/r₂ = 2
    answer: p
    method: 2*r1*r2/(r1 + r2)
    tolerance: 0.2%
    slips: [a-for-p, altitude]
    hints:
      - Take p out as a factor, and divide 2 by (1/r₁ + 1/r₂).
      - That rearranges to p = 2 r₁ r₂/(r₁ + r₂).

  - name: dv1
    stage: calculate
    ask: The Hohmann transfer starts with a burn straight ahead, from the circular speed v_C. Find that burn’s Δv.
    chapter: opposite-points
    equations:
      - v_C = sqrt(GM/r₁)
      - Δv_θ = v_C*(sqrt(p/r₁) - 1) [17]
    answer: dv1
    method: sqrt(GM/r1)*(sqrt(p/r1) - 1)
    slips:
      - a-for-p
      - altitude
      - gives: vt1
        says: That is the speed after the burn. Take away the circular speed that the satellite already had.
    solution: v_C Δv_θ
    draw: orbit
    hints:
      - Find the circular speed at r₁ first.
      - There is no outward part, so (17) is the whole of Δv.

  - name: dv2
    stage: calculate
    ask: At point 2 the satellite is moving sideways again, but too slowly to stay there. Find the Δv that puts it on the outer circle.
    chapter: opposite-points
    formulas: named
    equations: v_θ = sqrt(GM*p)/r [6]
    answer: dv2
    method: sqrt(GM/r2) - sqrt(GM*p)/r2
    slips:
      - a-for-p
      - gives: vt2
        says: That is the speed on arrival. The burn makes up the difference from the circular speed there.
      - gives: totalDv
        says: That is both burns together. Give the second alone.
    solution: v_θ₂ Δv₂
    hints:
      - You need two speeds at r₂. One is the transfer’s, from (6), and the other is that of a circular orbit, √(GM/r₂).

  - name: time
    stage: calculate
    ask: The transfer is half of an ellipse that stretches from r₁ to r₂. How long does it take?
    formulas: named
    equations: T = 2*π*sqrt(a^3/GM) [21]
    answer: time
    method: π*sqrt(((r1 + r2)/2)^3/GM)
    slips:
      - altitude
      - gives: 2*time
        says: That is the whole period. The satellite flies only half of the ellipse.
      - gives: π*sqrt(p^3/GM)
        says: You used p where Kepler’s third law needs the semi-major axis a.
    solution: method
    hints:
      - The major axis runs from point 1 through Earth’s centre to point 2, so 2a = r₁ + r₂.
      - Take half of the period. You may give it in s, min or h, if you type the unit.

  - name: dvLofted
    stage: calculate
    ask: Suppose that the satellite leaves with the same sideways velocity, and also with an outward velocity of c_r = {cr} times v_C. What is its first Δv then?
    with: {case: cr}
    symbol: Δv
    answer: dv1
    method:
      - sqrt(dv1^2 + cr^2*GM/r1)
      - sqrt(GM/r1)*sqrt((sqrt(p/r1) - 1)^2 + cr^2)
    slips:
      - speeds-subtracted
      - gives: sqrt(dv1^2 + cr^2)
        says: You took c_r as a speed in km/s. It is a plain number, and the outward velocity is c_r times v_C.
      - gives: dv1 + cr*vC
        says: You added the two parts. They are at right angles, so use Pythagoras.
    solution: v_C Δv_θ Δv_r Δv₁
    draw: orbit
    hints:
      - The same p means the same v_θ, so the sideways part of the burn is the one that you have already found.
      - The outward part is c_r v_C, at right angles to it.

  - name: why
    stage: explain
    ask: Why is the Hohmann transfer the cheapest way to the opposite point?
    choices:
      - text: It spends nothing on outward velocity, and no other way there needs less sideways Δv
        right: yes
        because: With p fixed, v_θ is fixed. Any c_r, outwards or inwards, can only lengthen the Δv arrow.
      - text: It has the least angular momentum
        because: All the orbits through the two points have the same p, and so the same angular momentum.
      - text: It is the slowest, and slower is always cheaper
        because: The higher orbit of the last question takes longer, and costs more.

  - name: fresh
    stage: apply
    ask: Another satellite must move from a circular orbit at r_A = {r_A} to a circular orbit at r_B = {r_B}, by a Hohmann transfer. What do its two burns cost together?
    given:
      r_A: {is: r1 + 1500, unit: km}
      r_B: {is: r2 - 4000, unit: km}
    with: {r1: = r_A, r2: = r_B}
    answer: totalDv
    method: sqrt(GM/r_A)*(sqrt(2*r_B/(r_A + r_B)) - 1) + sqrt(GM/r_B)*(1 - sqrt(2*r_A/(r_A + r_B)))
    slips:
      - altitude
      - gives: sqrt(GM/r_A)*(sqrt(2*r_B/(r_A + r_B)) - 1)
        says: That is only the first burn. At the far end the satellite is too slow to stay, so it needs a second.
      - gives: sqrt(GM/r_A) - sqrt(GM/r_B)
        says: That is the difference of the two circular speeds. Each burn is the difference between a circular speed and the transfer’s own speed there.
      - gives: sqrt(GM/r_A*(sqrt(2*r_B/(r_A + r_B)) - 1)^2 + GM/r_B*(1 - sqrt(2*r_A/(r_A + r_B)))^2)
        says: You joined the two burns by Pythagoras. They happen at different times, so their sizes simply add.
    solution: v_C Δv_θ Δv₁ v_θ₂ Δv₂ method
    hints:
      - Find p first. It gives the sideways velocity at each end, to compare with the circular speed there.

  - name: ownWords
    stage: explain
    ask: In your own words, explain what is special when the two points are 180° apart.
    model: Adding the orbit equations of two opposite points removes e and θ₀, so every orbit through them has the same p, and the same sideways velocity. The free choice is the outward velocity instead. Any outward part only adds to the burn, so the cheapest orbit has none. That is the Hohmann transfer.
    points:
      - All the orbits have the same p.
      - They differ in their outward velocity, and the Hohmann transfer has none.
