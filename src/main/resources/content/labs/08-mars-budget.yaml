version: 1
kind: lab
name: mars-budget
title: To Mars on a Δv budget
teaches: Learn to trade time against Δv. Find the quickest trip that a budget buys, and price a deadline.
minutes: 35
chapter: on-time
story: |
  A craft has just escaped from Earth, and shares its circular orbit round the Sun at r₁ = {r1}, moving at v_C = {vC}. It is to meet Mars at r₂ = {r2}, Δθ = {angle} further round. Its engine can supply {budget} at departure.
  The planners would like it there in {time}. Can they have that? Leave out the planets’ own gravity, and treat both their orbits as circles in one plane.
numbers:
  r1: 1 AU
  r2: 1.52 AU
  angle: 135°
  time: 160 d
  budget: 5 km/s
vary:
  r2: 1.44 to 1.6 by 0.04
  angle: 130 to 145 by 5
  time: 140 to 160 by 5
  budget: 4.5 to 7.5 by 0.5
# In these draws a slip would give the right answer, or nearly.
skip: [90, 131, 161, 218, 250, 296, 311, 330, 356, 389, 474, 485]
query:
  body: sun
plot: [circles, family]
questions:
  - name: double
    stage: predict
    ask: Suppose that you could spend twice the least Δv that reaches point 2. What would that do to the time of flight?
    choices:
      - text: Halve it, since the craft goes twice as fast
        because: The burn is added to Earth’s 30 km/s. Doubling the burn is far from doubling the speed.
      - text: Shorten it, but by much less than half
        right: yes
        because: Most of the craft’s speed is Earth’s. A larger burn mainly buys a more direct path.
      - text: Nothing, since Kepler’s third law fixes the time
        because: That law gives the period of one orbit. A different burn picks a different orbit.

  - name: fastestTime
    stage: explore
    ask: The link opens your two points. Under “Which arrival times can you afford?”, type your budget of {budget}. What is the shortest time that it pays for?
    open: {r1: = r1, r2: = r2, angle: = angle}
    answer: fastestTime
    tolerance: 1%
    slips: [wrong-way]
    explain: On the chart of Δv against Δt, this is where the budget’s line first meets the curve. Very slow trips are beyond the budget too.
    hints:
      - The chart of Δv against Δt is a valley. The budget is a level line across it, and you can afford whatever lies below.
      - A sentence beside that chart gives the range of times. Take its lower end.

  - name: p
    stage: explore
    ask: Now price the planners’ wish. Find the p that arrives in {time}, by trying values or with the explorer.
    answer: p
    tolerance: 0.2%
    slips: [a-for-p, wrong-way]
    trial:
      with: {p: = p}
      says: With p = {p} the trip takes {time}.
    draw: orbit
    hints:
      - The ellipses have p between {pPar1} and {pPar2}. Start in the middle.
      - If the trip is too slow, raise p.

  - name: dvt1
    stage: calculate
    ask: Find the part of the burn along Earth’s motion. Only a ratio of lengths appears, so you can stay in AU.
    equations: Δv_θ = v_C*(sqrt(p/r₁) - 1) [17]
    with: {p: = p}
    answer: dvt1
    method: vC*(sqrt(p/r1) - 1)
    tolerance: 1%
    slips:
      - a-for-p
      - gives: vt1
        says: That is the whole sideways velocity. Earth has already supplied v_C of it.
    hints:
      - Use v_C = {vC}, and keep all the digits of the square root until you have subtracted 1.

  - name: dv1
    stage: calculate
    ask: Find the outward part, and then the size of the whole burn.
    formulas: named
    equations:
      - Δv_r = v_C*((r₂*(p - r₁)*cos(Δθ) - r₁*(p - r₂))/(r₂*sqrt(p*r₁)*sin(Δθ))) [18]
      - Δv = sqrt(Δv_r^2 + Δv_θ^2)
    with: {p: = p}
    answer: dv1
    method: sqrt((vC*(r2*(p - r1)*cos(angle) - r1*(p - r2))/(r2*sqrt(p*r1)*sin(angle)))^2 + dvt1^2)
    tolerance: 1%
    slips: [speeds-subtracted, angle-mode, a-for-p]
    solution: v_C Δv_θ Δv_r Δv₁
    hints:
      - The big fraction is a pure number, so AU will do again.
      - A negative outward part means a start towards the Sun, which shortens the path. Its square counts all the same.

  - name: affordable
    stage: explain
    ask: Can the planners have their {time}?
    choices:
      - text: Yes, the budget covers it
        right: dv1 < budget
        because: Compare the burn, {dv1}, with the budget of {budget}. Or compare {time} with the shortest time that the budget buys, {fastestTime}.
      - text: No, the burn is too large
        right: dv1 > budget
        because: Set the burn of {dv1} against the budget of {budget}. The planners want {time}, and the quickest trip that the budget buys takes {fastestTime}.
    hints:
      - You can tell in two ways. Compare two speeds, or compare two times.

  - name: arrival
    stage: explain
    ask: On that trip the craft meets Mars at a relative speed of {dv2}. Why might the planners settle for a slower trip, even if they had more Δv for the departure?
    choices:
      - text: A hurried craft crosses the orbit of Mars at a steeper angle, and has more speed to shed there
        right: yes
        because: Its outward velocity on arrival is {vr2}, while Mars has none. An engine or a heat shield must remove that, so haste is paid for at both ends.
      - text: A faster craft is pulled harder by the Sun
        because: The Sun’s pull depends on distance, and not on speed.
      - text: The engine must keep burning to hold the higher speed
        because: After the burn the craft coasts. Nothing in space slows it but the Sun’s gravity.

  - name: fresh
    stage: apply
    ask: Another craft leaves Earth’s orbit for Venus. It needs the half-width p_B = {p_B}, and it must start towards the Sun at v_B = {v_B}. How large is its whole burn? In the figure, point 2 is a later place on that orbit.
    given:
      p_B: {is: r2/2, unit: AU}
      v_B: {is: budget/2, unit: km/s}
    with: {r2: = p_B/(1 + v_B*sqrt(p_B/GM)), angle: 90, p: = p_B}
    chapter: three-kinds-of-best
    symbol: Δv
    answer: sqrt(v_B^2 + (vC*(sqrt(p_B/r1) - 1))^2)
    unit: km/s
    tolerance: 1%
    slips:
      - gives: speed1
        says: That is the craft’s whole speed round the Sun. It already had Earth’s speed, and pays only for the change.
      - gives: abs(speed1 - vC)
        says: You subtracted the two speeds. The burn also turns the velocity, and turning it takes fuel too.
    hints:
      - The half-width gives the sideways part of the burn. The other part is at right angles to it.

  - name: ownWords
    stage: explain
    ask: In your own words, explain to the planners what more Δv can do for the flight time, and what it cannot.
    model: Most of the craft’s speed is Earth’s own, so a larger burn changes the speed only a little. It mainly buys a more direct path, and each day that is saved costs more than the one before. The craft also arrives at a steeper angle, so it needs more Δv to stop.
    points:
      - The burn is small beside Earth’s own speed.
      - A quick trip costs more at both ends.
