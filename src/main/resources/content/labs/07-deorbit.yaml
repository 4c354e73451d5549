version: 1
kind: lab
name: deorbit
title: A timed de-orbit
teaches: Learn to use the same method going down. Turn altitudes into radii, meet a deadline, and find the entry angle.
minutes: 35
chapter: on-time
story: |
  A cargo capsule circles Earth at an altitude of h₁ = {h₁}. It must reach the top of the atmosphere, at an altitude of h₂ = {h₂}, a quarter of a turn ahead and exactly Δt = {time} after its one burn. The recovery ship will not be ready sooner.
  Take Earth as a sphere of radius R = {R} with GM = {GM}, and leave out its air and its spin.
numbers:
  h₁: 600 km
  h₂: 120 km
  angle: 90°
  time: 27 min
vary:
  h₁: 500 to 800 by 10
  h₂: [100, 110, 120]
  time: 26.5 to 29 by 0.5
query:
  r1: = R + h₁
  r2: = R + h₂
plot: [circles]
questions:
  - name: burn
    stage: predict
    ask: What must the burn do to the capsule’s sideways velocity v_θ?
    choices:
      - text: Raise it, to reach a place ahead
        right: dvt1 > 0
        because: The capsule is heading there anyway. More sideways speed would lift the orbit ahead of it.
      - text: Lower it
        right: dvt1 < 0
        because: With less than the circular speed it cannot hold its height, and the orbit ahead of it dips into the air.
      - text: Cancel it, so that the capsule drops
        because: That would cost over 7 km/s, and the capsule would come down directly below the burn.

  - name: lower
    stage: explore
    ask: The link opens another de-orbit. Change its time from “30 min” to “35 min”, then “40 min”. How does the capsule use up the extra time?
    open: {r1: 6778, r2: 6498, angle: 120, time: 30 min}
    choices:
      - text: It follows the same path more slowly
        because: In free fall a path has only one timetable. A different time needs a different orbit.
      - text: It dips lower first, and climbs back to point 2
        because: Lower is faster, so that is what the shorter times do. Try “29 min”.
      - text: It climbs first
        right: yes
        because: A lob takes longer than a flat throw, in orbit as on a playing field.

  - name: r1
    stage: calculate
    ask: The equations need distances from Earth’s centre. Find r₁ for your capsule.
    answer: r1
    method: R + h₁
    tolerance: 0.2%
    slips: [altitude]
    hints:
      - An altitude is measured from the surface, which is already R from the centre.

  - name: p
    stage: calculate
    ask: Find r₂ too, and then the p that arrives in {time}. Search by trying values of p, or type your two points and the time, with its unit, into the explorer.
    open: {}
    with: {r1: = r1}
    answer: p
    tolerance: 0.2%
    slips: [a-for-p, wrong-way, altitude]
    trial:
      with: {p: = p}
      says: With p = {p} the trip takes {time}.
    draw: orbit
    explain: This p is less than Earth’s radius, and the orbit’s periapsis is underground. That does no harm, since the capsule never flies that part.
    hints:
      - A circular orbit has p = r₁. This one has less angular momentum, so start some way below that.
      - If the trip is too quick, lower p. If it is too slow, raise p.

  - name: dvt1
    stage: calculate
    ask: Find the sideways part of the burn, with its sign. Before it, the capsule has the circular speed v_C at r₁.
    formulas: named
    equations:
      - v_C = sqrt(GM/r₁)
      - Δv_θ = v_C*(sqrt(p/r₁) - 1) [17]
    with: {r1: = r1, p: = p}
    answer: dvt1
    method: sqrt(GM/r1)*(sqrt(p/r1) - 1)
    tolerance: 1%
    slips: [altitude, a-for-p]
    hints:
      - The square root is close to 1, so keep all its digits until you have subtracted.
      - A braking burn has a negative Δv_θ.

  - name: dv1
    stage: calculate
    ask: Find the outward part, and then the size of the whole burn. At Δθ = 90°, equation (18) for the outward part becomes short.
    equations:
      - Δv_r = v_C*sqrt(r₁/p)*(1 - p/r₂) [18]
      - Δv = sqrt(Δv_r^2 + Δv_θ^2)
    with: {r1: = r1, p: = p}
    answer: dv1
    method: sqrt(GM/p*(1 - p/(R + h₂))^2 + dvt1^2)
    tolerance: 1%
    slips:
      - speeds-subtracted
      - gives: abs(dvt1) + abs(vr1)
        says: You added the two parts. They are at right angles, so use Pythagoras.
    solution: v_C Δv_θ Δv_r Δv₁
    hints:
      - Remember that r₂ is R + h₂.
      - The outward part comes out positive. To be late enough, the capsule must start upwards.

  - name: entry
    stage: calculate
    ask: The capsule meets the air with v_r = {vr2} and v_θ = {vt2}. How far below the horizontal is it flying? Give a positive angle.
    symbol: γ
    answer: arctan(abs(vr2)/vt2)
    unit: °
    tolerance: 1%
    slips:
      - angle-mode
      - gives: arctan(vt2/abs(vr2))
        says: That is the angle from the vertical. Measure it from the horizontal, which is the direction of v_θ.
    hints:
      - The two components are the sides of a right-angled triangle, with v_θ horizontal.

  - name: later
    stage: explain
    ask: The ship asks for ten more minutes, with the same burn point and the same entry point. What would that mean for the capsule?
    choices:
      - text: A gentler entry and a smaller burn, since there is less hurry
        because: Slower is not cheaper. The cheapest trip is quicker than yours, and each further minute takes you away from it.
      - text: A steeper entry and a larger burn
        right: yes
        because: It must brake harder and lob higher. A steeper entry means fiercer deceleration, so real missions move the burn point, or wait a lap.
      - text: No change, as the same two points fix the same orbit
        because: Two points fix only a family. It is the time that picks the orbit.

  - name: fresh
    stage: apply
    ask: A second capsule circles Earth at the altitude h_B = {h_B}. Its way down needs the half-width p_B = {p_B}. Find the sideways part of its burn, with its sign.
    given:
      h_B: {is: h₁ - 170, unit: km}
      p_B: {is: 5000 + h₁/2, unit: km}
    with: {r1: = R + h_B, angle: = arccos((1 - p_B/(R + h₂))/(1 - p_B/(R + h_B))), p: = p_B}
    chapter: three-kinds-of-best
    symbol: Δv_θ
    answer: sqrt(GM/(R + h_B))*(sqrt(p_B/(R + h_B)) - 1)
    unit: km/s
    tolerance: 1%
    slips:
      - gives: sqrt(GM/h_B)*(sqrt(p_B/h_B) - 1)
        says: You used the altitude as the distance r. Every r is measured from Earth’s centre, so add R.
      - gives: vt1
        says: That is the whole sideways velocity after the burn. The capsule already had the circular speed, and the burn is only the change.
    hints:
      - Turn the altitude into a distance from the centre. Then compare the sideways velocity that p_B needs with the circular speed.

  - name: ownWords
    stage: explain
    ask: In your own words, explain how a capsule can take longer between the same two points, and what that costs.
    model: A path in free fall has only one flight time, so a later arrival needs another orbit. The capsule gives up more of its sideways speed and is thrown higher. That takes a larger burn, and it comes down more steeply.
    points:
      - Another time needs another orbit.
      - The slower path goes higher, and needs more Δv.
