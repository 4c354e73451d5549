version: 1
kind: lab
name: catch-a-station
title: Catching a station
teaches: Learn how a craft catches a target that is ahead of it on the same orbit, and plan the two burns.
minutes: 30
chapter: catch-up
story: |
  Your craft and a station are on the same circular orbit, at a distance of {a1} from Earth’s centre. The station is θ_L = {lead} ahead of you.
  You will make one burn, fly one lap of a new orbit, and come back to the same place just as the station gets there. A second burn then keeps you beside it. Earth has GM = {GM}.
numbers:
  a1: 10000 km
  lead: 60°
vary:
  a1: 9850 to 11000 by 50
  lead: 55 to 75 by 1
page: rendezvous
query:
  a2: = a1
  anomaly2: = lead
  wait: 0
  time: = 2*π*sqrt(a1^3/GM)*(1 - lead/360)
  revs: 1
questions:
  - name: way
    stage: predict
    ask: Which way should you fire your engine, to catch the station after one lap?
    choices:
      - text: Forwards, to speed up
        because: That works on a road. In orbit it lifts you to a larger orbit, whose lap takes longer, so you fall further behind.
      - text: Backwards, to slow down
        right: yes
        because: You drop to a smaller orbit, whose lap takes less time. So you come back early, and have gained on the station.
      - text: Straight down, towards Earth
        because: A small push downwards hardly changes your energy, and so hardly changes the time of a lap. You would come back as far behind as before.

  - name: seen
    stage: explore
    ask: The link opens a chase like yours, with other numbers. Press Fly under “As the target sees it”. Where is the chaser while it gains on the target?
    open: {a1: 14000, a2: 14000, anomaly2: 35, wait: 0, time: 248 min}
    choices:
      - text: Below the target’s orbit
        right: yes
        because: As it falls it gains speed, and lower down each degree of the way round is shorter too.
      - text: Above the target’s orbit
        because: Look at the sign of the height in that picture. A craft that is higher goes round more slowly.
      - text: On the target’s orbit all the way
        because: Everything on one circular orbit has the same speed, so nothing on it can gain on anything else.

  - name: lap
    stage: calculate
    ask: How long does the station take for one lap? That time is its period T.
    equations: T = 2*π*sqrt(a^3/GM) [21]
    symbol: T
    answer: T2
    method: 2*π*sqrt(a1^3/GM)
    tolerance: 0.2%
    slips:
      - gives: 2*π*sqrt((a1 + R)^3/GM)
        says: You added Earth’s radius. The distance that you were given is already measured from Earth’s centre.
    solution: method
    hints:
      - For a circle, the half-length a is the radius.
      - With km and km³/s², the formula gives seconds. You may type any unit of time after your number.

  - name: flight
    stage: calculate
    ask: The station is already part of the way round. How long does it need to reach the place where you are now? Your lap must take the same time.
    symbol: Δt
    answer: time
    method: lap*(1 - lead/360)
    tolerance: 0.2%
    slips:
      - gives: lap*lead/360
        says: That is the time that you must save. Take it away from one whole lap.
      - gives: lap*(1 + lead/360)
        says: That would suit a station that is behind you. This one is ahead, so it has less than a whole lap to go.
    solution: method
    hints:
      - The station must still turn through 360° less its lead.
      - Find what share of 360° that is, and take the same share of its period.

  - name: a
    stage: calculate
    ask: Find the half-length a of an orbit whose period is that time. Keep at least five figures.
    formulas: named
    equations: T = 2*π*sqrt(a^3/GM) [21]
    answer: a
    method:
      - a1*(flight/lap)^(2/3)
      - (GM*(flight/(2*π))^2)^(1/3)
    tolerance: 0.2%
    slips:
      - gives: a1*flight/lap
        says: You made the size shrink in the same ratio as the period. Kepler’s third law has a³ in proportion to T².
    solution: method
    draw: orbit
    hints:
      - The equation says that a³ is in proportion to T². Compare the new orbit with the circle, whose size and period you know.

  - name: totalDv
    stage: calculate
    ask: Your first burn changes your speed from the circular speed v_C to the speed v of the new orbit. The second burn changes it back. What do the two cost together?
    equations:
      - v_C = sqrt(GM/r)
      - v = sqrt(GM*(2/r - 1/a))
    answer: totalDv
    method: 2*(sqrt(GM/a1) - sqrt(GM*(2/a1 - 1/a)))
    tolerance: 1%
    slips:
      - gives: dv1
        says: That is one burn. The second is the same size, in the opposite direction.
    solution: method
    hints:
      - Both burns are made on the circle, so r is its radius.
      - The two speeds are close together. Keep five figures in each before you subtract.

  - name: cheaper
    stage: explain
    ask: How could you reach the station with less fuel?
    choices:
      - text: Make one larger burn, and arrive sooner
        because: A quicker lap needs an orbit that differs more from the circle. That costs more, and may dip into Earth.
      - text: Leave out the second burn
        because: Then you would meet the station and fly straight past it, since your velocities differ.
      - text: Take several laps to close the gap
        right: yes
        because: Each lap then has to gain only a part of the lead, so the new orbit can be nearer to the circle. You pay with time instead of fuel.

  - name: fresh
    stage: apply
    ask: On another day you are on the same circle, but the station is θ_B = {θ_B} behind you. You again meet it after one lap of a new orbit. What do the two burns cost together?
    given:
      θ_B: {is: lead + 58, unit: °}
    with: {anomaly2: = -θ_B, time: = 2*π*sqrt(a1^3/GM)*(1 + θ_B/360)}
    answer: totalDv
    method: 2*sqrt(GM/a1)*(sqrt(2 - (1 + θ_B/360)^(-2/3)) - 1)
    tolerance: 1%
    slips:
      - gives: dv1
        says: That is one burn. The second is the same size, in the opposite direction.
      - gives: 2*sqrt(GM/a1)*(1 - sqrt(2 - (1 - θ_B/360)^(-2/3)))
        says: That would catch a station that is ahead of you. This one is behind you, so you must let it catch up.
    solution: method
    hints:
      - The station must now turn through more than 360°, so your lap must be longer than its lap.
      - Find the time, then the half-length, and then the two speeds.

  - name: ownWords
    stage: explain
    ask: In your own words, explain why slowing down lets you catch a station that is ahead of you.
    model: Slowing down takes energy away, so my new orbit is smaller than the circle. By Kepler’s third law a smaller orbit has a shorter period. I come back to the place of the burn sooner than I would have done, and so I have gained on the station.
    points:
      - Slowing down makes the orbit smaller.
      - A smaller orbit has a shorter period.
