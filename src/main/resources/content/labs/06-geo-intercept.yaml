version: 1
kind: lab
name: geo-intercept
title: Intercept in the geostationary belt
teaches: Learn to solve the Lambert problem from start to finish. Find the orbit that arrives on time, then its elements and its cost.
minutes: 35
chapter: on-time
story: |
  A satellite leaves a circular orbit at r₁ = {r1} from Earth’s centre with one short burn. After Δt = {time} it crosses the geostationary belt at r₂ = {r2}, having swept Δθ = {angle}. What was its orbit, and how large was the burn?
  Two points and a time make a Lambert problem. The points leave a family of orbits, each p has its own time of flight, and so a search on p finds the one that fits. Earth has GM = {GM}.
numbers:
  r1: 7000 km
  r2: 42000 km
  angle: 165°
  time: 300 min
vary:
  r1: 6800 to 7600 by 100
  angle: 135 to 160 by 5
  time: 270 to 360 by 10
# In these draws a slip would give the right answer, or nearly.
skip: [4, 5, 6, 47, 61, 81, 83, 90, 93, 197, 212, 244, 264, 270, 330, 337, 366, 367, 372, 380, 396, 398, 426, 429, 485,
  488, 497, 498, 507, 509, 520]
questions:
  - name: sooner
    stage: predict
    ask: Suppose that a trial value of p gives a trip that takes too long. Which way should you change p?
    choices:
      - text: Raise it
        right: yes
        because: More angular momentum sweeps the angle sooner, along a flatter arc. Below 180°, Δt falls steadily as p grows.
      - text: Lower it, since a smaller orbit is quicker
        because: A smaller p is a narrower orbit, but not a shorter one. Its arc swings farther out, where the craft is slow.
      - text: There is no telling, as Δt rises and falls
        because: Without extra revolutions Δt changes in only one direction across the family. That is why the search is easy.
    hints:
      - The angle is swept at the rate dθ/dt = h/r², and h = √(GM p).

  - name: p
    stage: explore
    ask: "Find the p that arrives in {time}. No formula gives it, so search: try a value, see how long that trip takes, and then try a better one."
    open: {r1: = r1, r2: = r2, angle: = angle}
    answer: p
    tolerance: 0.2%
    slips: [a-for-p, wrong-way, altitude]
    trial:
      with: {p: = p}
      says: With p = {p} the trip takes {time}.
    draw: orbit
    hints:
      - Only p above the limit p_par,1 = {pPar1} arrives, and at p_par,2 = {pPar2} the trip is already a quick parabola. Start between them.
      - Once one trial is too slow and another too fast, try a value between the two.

  - name: periapsisAngle
    stage: calculate
    ask: Find the direction of periapsis, counted anticlockwise from point 1. Carry at least four figures of p.
    equations:
      - N = (r₁*(p - r₂) - r₂*(p - r₁)*cos(Δθ))/sin(Δθ)
      - D = r₂*(p - r₁)
      - tan(θ₀) = N/D [12]
    with: {p: = p}
    answer: periapsisAngle
    method: arctan((r1*(p - r2) - r2*(p - r1)*cos(angle))/(r2*(p - r1)*sin(angle)))
    slips: [quadrant, angle-mode, wrong-way]
    draw: elements
    hints:
      - Work out N and D separately, and note their signs.
      - N has the sign of sin θ₀ and D that of cos θ₀. An arctangent is right as it stands if D is positive; otherwise add 180°.

  - name: e
    stage: calculate
    ask: Find the eccentricity.
    formulas: named
    equations: e = (p/r₁ - 1)/cos(θ₀) [13]
    with: {p: = p}
    answer: e
    method: (p/r1 - 1)/cos(periapsisAngle)
    slips:
      - angle-mode
      - altitude
      - a-for-p
      - gives: 0 - e
        says: An eccentricity is never negative. It comes out so when θ₀ is in the wrong quadrant, 180° from the true periapsis.
    hints:
      - This is the orbit equation at point 1, solved for e. You have p and θ₀.

  - name: vt1
    stage: calculate
    ask: Find the sideways velocity just after the burn.
    formulas: named
    equations: v_θ = sqrt(GM*p)/r [6]
    with: {p: = p}
    answer: vt1
    method: sqrt(GM*p)/r1
    slips: [a-for-p, altitude]
    hints:
      - Put r = r₁. With km throughout, the result is in km/s.

  - name: dv1
    stage: calculate
    ask: Before the burn the satellite moved sideways at the circular speed v_C. Find the size of the burn.
    chapter: three-kinds-of-best
    equations:
      - v_C = sqrt(GM/r₁)
      - v_r = sqrt(GM/p)*e*sin(θ - θ₀) [7]
      - Δv = sqrt(v_r^2 + (v_θ - v_C)^2)
    with: {p: = p}
    answer: dv1
    method:
      - sqrt(GM/p*(e*sin(0° - periapsisAngle))^2 + (vt1 - sqrt(GM/r1))^2)
    slips:
      - speeds-subtracted
      - angle-mode
      - altitude
      - a-for-p
      - gives: dvt1
        says: That is only the sideways part of the burn. The satellite also leaves with an outward velocity.
      - gives: speed1
        says: That is the speed after the burn. The satellite already had v_C, and pays only for the change.
    solution: v_C v_r₁ method
    hints:
      - Find v_r at point 1, where θ = 0. All of it is new, since a circular orbit has none.
      - The sideways change is v_θ − v_C. The two changes are at right angles.

  - name: stays
    stage: explain
    ask: The satellite reaches point 2 on time, and its engine stays off. What happens next?
    choices:
      - text: It stays in the belt, since it is at the right distance
        because: A circular orbit needs the right velocity too. It arrives at {speed2}, and the belt moves at about 3.1 km/s.
      - text: It carries on round its ellipse, and falls back towards Earth
        right: yes
        because: An intercept matches only the position. A rendezvous would take a second burn, of {dv2}.
      - text: It escapes from Earth
        because: Your eccentricity is below 1, so the orbit is closed.

  - name: fresh
    stage: apply
    ask: Another satellite leaves a circular orbit at r_A = {r_A}. A search has found that it needs the half-width p_B = {p_B}, with periapsis θ_B = {θ_B} ahead of its starting point. How large is its burn? In the figure, point 2 is a later place on that orbit.
    given:
      r_A: {is: r1 + 2000, unit: km}
      p_B: {is: 1.5*r1 + 2000, unit: km}
      θ_B: {is: 190° - angle, unit: °}
    with: {r1: = r_A, r2: = p_B, angle: = θ_B + 90°, p: = p_B}
    symbol: Δv
    answer: sqrt((sqrt(GM/p_B)*(p_B/r_A - 1)/cos(θ_B)*sin(θ_B))^2 + (sqrt(GM*p_B)/r_A - sqrt(GM/r_A))^2)
    unit: km/s
    slips:
      - angle-mode
      - gives: speed1
        says: That is the speed after the burn. The satellite already had the circular speed, and pays only for the change.
      - gives: speed1 - vC
        says: You subtracted the two speeds. The burn also turns the velocity, and turning it takes fuel too.
    hints:
      - Find e first. Then find both parts of the velocity, and compare them with those of the circular orbit.

  - name: ownWords
    stage: explain
    ask: In your own words, explain why trying values of p is sure to find the orbit that arrives on time.
    model: Each p gives one orbit through the two points, with one flight time. Below 180°, a larger p gives a flatter and faster path, so the time only ever falls as p grows. So just one p is on time, and each trial tells you on which side of it you are.
    points:
      - Each p has one flight time.
      - The time changes with p in one direction only.
