version: 1
kind: lab
name: launch-window
title: Finding a launch window
teaches: Learn why trips to Mars leave only every 26 months, how to read a porkchop plot, and what its launch energy costs.
minutes: 35
chapter: opposite-points
story: |
  So far you could put point 2 wherever you liked. A planet keeps its own timetable: the two dates fix both points and the time, and so the orbit and its cost.
  Your mission is to leave Earth on {depart} and reach Mars on {arrive}. For estimates, take the orbits as circles of radius a₁ = {a1} and a₂ = {a2}, with periods T₁ = {T1} and T₂ = {T2}.
page: launch-windows
numbers:
  depart: 2028-10-16
  arrive: 2029-08-20
  lead: 110°
  r₀: 6600 km
  μ: 398600 km³/s²
vary:
  depart: 2028-10-01 to 2028-10-25 by 3
  arrive: 2029-08-01 to 2029-09-12 by 7
  lead: 80 to 170 by 10
  r₀: 6600 to 6900 by 100
query:
  from: earth
  to: mars
plot: [circles]
questions:
  - name: where
    stage: predict
    ask: For a cheap trip, where should Mars be on the day that you leave?
    choices:
      - text: As near to Earth as it gets, in line with the Sun
        because: The trip takes months. Earth and the craft both go round faster than Mars, so you would pass far ahead of it.
      - text: Some way ahead of Earth
        right: yes
        because: The craft sweeps about half a turn while the slower Mars sweeps less, so Mars needs a head start.
      - text: On the far side of the Sun
        because: That is about where Mars must be when you arrive. It moves a long way while you fly.

  - name: c3
    stage: explore
    ask: A launch is priced by its energy C3 = v_∞², where v_∞ is the speed left after escaping from Earth. The link opens the porkchop plot of this window, where every spot is a pair of dates. Type in your own, {depart} and {arrive}. What launch energy C3 do they need?
    open: {departFrom: 2028-08-01, departTo: 2029-04-01, arriveFrom: 2029-03-01, arriveTo: 2030-05-01}
    answer: c3
    slips:
      - gives: departureSpeed
        says: That is the excess speed v_∞. C3 is its square.
    copied: That is the best C3 on the whole plot, and not the one for your dates. Type your two dates into “Depart” and “Arrive”.
    draw: orbit
    explain: Its square root, v_∞ = {departureSpeed}, plays the part of Δv₁ in the earlier labs. See how much the best dates on the plot would save.
    hints:
      - Put the dates in “Depart” and “Arrive”, and read C3 from the row of results under the plot.

  - name: hohmannTime
    stage: calculate
    ask: Now see why the window falls when it does. How long would a Hohmann transfer between the two circles take? Kepler’s third law lets you scale from Earth’s year.
    chapter: catch-up
    equations: Δt = T₁/2*((a₁ + a₂)/(2*a₁))^(3/2)
    answer: hohmannTime
    method: T1/2*((a1 + a2)/(2*a1))^(3/2)
    slips:
      - gives: 2*hohmannTime
        says: That is the whole period. The craft flies only half of the ellipse.
      - gives: T2/2
        says: That is half of a Martian year. The transfer ellipse is smaller than the orbit of Mars.
    hints:
      - The transfer’s semi-major axis is the mean of the two radii.

  - name: phaseAngle
    stage: calculate
    ask: The craft sweeps 180° in that time, and Mars must get to the same place. Find the angle from Earth to Mars on the day of departure, as seen from the Sun. Count it in the direction in which the planets move.
    answer: phaseAngle
    method: 180° - 360°*hohmannTime/T2
    slips:
      - gives: 360°*hohmannTime/T2
        says: That is how far Mars moves during the trip. Its head start is what is left of 180°.
      - gives: 180° - 360°*hohmannTime/T1
        says: You used Earth’s period. It is Mars that must reach the meeting place.
    hints:
      - Mars goes 360° in T₂ = {T2}. How far does it go during the flight?
      - Its lead and its own motion must add up to 180°.

  - name: wait
    stage: calculate
    ask: Earth gains a whole lap on Mars in each synodic period, S = {synodicPeriod}. Suppose that the angle from Earth to Mars is θ_L = {lead} today. How long is it until the window?
    symbol: t
    answer: (lead - phaseAngle)/360°*synodicPeriod
    method: (lead - phaseAngle)/360°*synodicPeriod
    unit: d
    tolerance: 1%
    slips:
      - gives: lead/360°*synodicPeriod
        says: That is the wait until Earth draws level with Mars. You must leave earlier, while Mars still has its head start.
      - gives: (lead - phaseAngle)/360°*T1
        says: That would be right if Mars stood still. The gap closes by 360° in one synodic period.
    explain: Miss it, and the next is a whole synodic period later.
    hints:
      - The lead must shrink from {lead} to the angle that you have just found.

  - name: burn
    stage: calculate
    ask: Back to your own dates. The craft waits on a circular orbit r₀ = {r₀} from Earth’s centre, and Earth’s own GM is μ = {μ}. What Δv, straight ahead, gives it your C3? Use the conservation of energy, which says that v² − 2μ/r stays equal to C3 after the burn.
    chapter: where-it-ends
    formulas: named
    equations: Δv = sqrt(C3 + 2*μ/r₀) - sqrt(μ/r₀)
    symbol: Δv
    answer: sqrt(c3 + 2*μ/r₀) - sqrt(μ/r₀)
    method: sqrt(c3 + 2*μ/r₀) - sqrt(μ/r₀)
    unit: km/s
    slips:
      - gives: sqrt(c3) + sqrt(2*μ/r₀) - sqrt(μ/r₀)
        says: You added v_∞ to the escape speed. It is the energies that add, and so the squares of the speeds.
      - gives: sqrt(c3 + 2*μ/r₀)
        says: That is the speed after the burn. Take away the circular speed that the craft already has.
    explain: Escape alone would take over 3 km/s of it, and the rest buys all of v_∞ = {departureSpeed}. A burn deep in Earth’s gravity, where the craft is fast, buys a great deal of energy.
    hints:
      - The first root is the speed needed just after the burn, and the second is the speed before it.

  - name: ridge
    stage: explain
    ask: A Hohmann transfer sweeps exactly 180°, yet on the porkchop plot a ridge of very costly trips runs along Δθ = 180°. Why?
    choices:
      - text: The Sun is in the way
        because: The points are on opposite sides of the Sun, but the craft goes round it, and hardly nearer than Earth does.
      - text: The equations divide by zero there, so the plot is wrong
        because: The cost is real, and it climbs well before 180°. With both planets in one plane there would be no ridge.
      - text: The orbit of Mars is slightly tilted, so the plane through two nearly opposite points is steep
        right: yes
        because: The transfer’s plane must hold the Sun and both planets. Turning Earth’s 30 km/s into a steep plane takes a huge burn.

  - name: fresh
    stage: apply
    ask: An asteroid is on a circular orbit of radius a_B = {a_B}. For a Hohmann transfer from Earth, what must the angle from Earth to the asteroid be on the day of departure?
    given:
      a_B: {is: 149597870.7*lead/40°, unit: AU}
    with: {to: custom, a: = a_B, e: 0, i: 0, node: 0, argp: 0, meanAnomaly: 170, epoch: = depart}
    chapter: catch-up
    symbol: φ
    answer: 180° - 180°*((a1 + a_B)/(2*a_B))^(3/2)
    unit: °
    tolerance: 1%
    slips:
      - gives: 180°*((a1 + a_B)/(2*a_B))^(3/2)
        says: That is how far the asteroid moves during the flight. Its head start is the rest of the way to the meeting place.
      - gives: 180° - 360°*((a1 + a_B)/(2*a_B))^(3/2)
        says: You let the asteroid move for the transfer’s whole period. The craft flies only half of its ellipse.
    hints:
      - Kepler’s third law gives both the flight time and the asteroid’s period. How far does the asteroid move during the flight?

  - name: ownWords
    stage: explain
    ask: In your own words, explain why cheap trips to Mars can leave only about every 26 months.
    model: A cheap trip sweeps about half a turn and takes a fixed time, so Mars must start at one particular angle ahead of Earth. Earth goes round faster than Mars, so that angle keeps changing. It comes back only when Earth has gained a whole lap, which takes about 26 months.
    points:
      - Mars must be at the right angle from Earth at departure.
      - That angle repeats once in each synodic period.
