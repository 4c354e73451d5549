version: 1
kind: lab
name: time-of-flight
title: Time of flight by Simpson’s rule
teaches: Learn how angular momentum turns an orbit’s shape into a time, and when a few samples of the integral are enough.
minutes: 35
chapter: time-is-area
story: |
  A probe coasts from r₁ = {r1} to r₂ = {r2}, through Δθ = {angle}, on the orbit with p = {p}. That orbit has e = {e} and θ₀ = {periapsisAngle}. How long does the trip take?
  Its angular momentum h = r² dθ/dt is constant, so each small angle takes a time r² dθ/h. Adding up those times is an integral, the same for an ellipse, a parabola or a hyperbola. You will estimate it from five samples. Earth has GM = {GM}.
numbers:
  r1: 8000 km
  r2: 16000 km
  angle: 120°
  p: 10000 km
vary:
  r1: 7500 to 8500 by 250
  r2: 15000 to 20000 by 1000
  angle: [100, 120, 140]
  p: 9500 to 11000 by 250
# In these draws a slip would give the right answer, or nearly.
skip: [70, 73, 84, 130, 190, 221, 230, 251, 273, 275, 290, 292, 336, 387, 390, 407, 463, 485, 507]
query:
  intervals: 4
plot: [orbit]
questions:
  - name: halves
    stage: predict
    ask: Cut Δθ into two equal angles. Which takes the probe longer?
    choices:
      - text: The first, nearer to Earth
        because: Near Earth the probe is faster, and a degree is a shorter distance too.
      - text: The second, farther from Earth
        right: yes
        because: The time for each degree grows as r². This is Kepler’s second law, of equal areas in equal times.
      - text: They take the same time
        because: Equal times go with equal areas, and not with equal angles. The outer slice has more area.

  - name: doubling
    stage: explore
    ask: The link opens another orbit. In the step of its walkthrough that finds the flight time, a table gives the error of Simpson’s rule for several numbers of intervals n. About how much does the error shrink each time n doubles?
    open: {r1: 9000, r2: 15000, angle: 120, p: 11816}
    choices:
      - text: 2 times
        because: That would be a first-order rule, such as adding up rectangles. Divide one error in the table by the next.
      - text: 4 times
        because: That is the trapezium rule, which joins the samples with straight lines. Simpson’s rule uses parabolas.
      - text: 16 times
        right: yes
        because: The error goes as the fourth power of the step, so a smooth curve needs few samples.

  - name: middle
    stage: calculate
    ask: The function to integrate is f = (r/p)². Its five samples are f₀ at point 1 to f₄ at point 2. Find the middle one, f₂, at θ = Δθ/2.
    equations: f = 1/(1 + e*cos(θ - θ₀))^2
    symbol: f₂
    answer: 1/(1 + e*cos(angle/2 - periapsisAngle))^2
    unit: none
    slips:
      - angle-mode
      - gives: 1/(1 + e*cos(angle/2 - periapsisAngle))
        says: That is r/p. It still has to be squared.
    hints:
      - Use e = {e} and θ₀ = {periapsisAngle}, with your calculator set to degrees.

  - name: sum
    stage: calculate
    ask: With n = 4 intervals the samples f₀ to f₄ are at θ = 0, Δθ/4, Δθ/2, 3Δθ/4 and Δθ. Find their weighted sum.
    equations: Σ = f₀ + 4*f₁ + 2*f₂ + 4*f₃ + f₄
    symbol: Σ
    answer: simpsonSum
    method: (r1/p)^2 + 4/(1 + e*cos(angle/4 - periapsisAngle))^2 + 2*middle + 4/(1 + e*cos(3*angle/4 - periapsisAngle))^2 + (r2/p)^2
    slips:
      - angle-mode
      - gives: (r1/p)^2 + 2/(1 + e*cos(angle/4 - periapsisAngle))^2 + 4*middle + 2/(1 + e*cos(3*angle/4 - periapsisAngle))^2 + (r2/p)^2
        says: The 4s and 2s have changed places. The weights run 1, 4, 2, 4, 1.
      - gives: (r1/p)^2 + 1/(1 + e*cos(angle/4 - periapsisAngle))^2 + middle + 1/(1 + e*cos(3*angle/4 - periapsisAngle))^2 + (r2/p)^2
        says: That is the plain sum of the samples. Weight them by 1, 4, 2, 4, 1.
    solution: method
    hints:
      - The two ends are quick, since f₀ = (r₁/p)² and f₄ = (r₂/p)².
      - You have f₂. Find f₁ and f₃ in the same way.

  - name: integral
    stage: calculate
    ask: The integral I is the sum times a third of one interval, with the interval in radians. Find it.
    symbol: I
    answer: simpsonIntegral
    method: sum*(angle*π/180°)/12
    slips:
      - gives: sum*angle/12
        says: The interval is still in degrees. An angle that multiplies something, and is not inside a sine or cosine, must be in radians.
      - gives: sum*(angle*π/180°)/3
        says: You took a third of the whole angle. One interval is Δθ/4.
      - gives: sum*(angle*π/180°)/4
        says: You multiplied by a whole interval. Simpson’s rule takes a third of it.
    hints:
      - One interval is Δθ/4. Multiply degrees by π/180 to get radians.

  - name: time
    stage: calculate
    ask: Now turn your estimate of the integral into the time of flight. The factor in front of the integral is p²/h.
    formulas: named
    equations: Δt = sqrt(p^3/GM)*I [20]
    symbol: Δt
    answer: simpsonTime
    method: sqrt(p^3/GM)*integral
    slips: [a-for-p]
    solution: method
    explain: The exact time is {time}.
    hints:
      - With p in km and GM in km³/s², the square root is in seconds.

  - name: fails
    stage: explain
    ask: For a p just above the limit p_par,1, even eight intervals can be wrong by tens of per cent. Why?
    choices:
      - text: Equation (20) holds only for nearly circular orbits
        because: The integral is exact for every conic. It is the estimate from a few samples that fails.
      - text: Rounding errors pile up in the sum
        because: Nine terms lose almost nothing to rounding. A computer with 16 digits gets the same wrong answer.
      - text: The probe goes very far out, so f has a tall, narrow peak that the samples cannot follow
        right: yes
        because: Nearly all the time is then spent in a few degrees round apoapsis. Always double n, and see whether the answer moves.
    hints:
      - Near that limit e is almost 1. What does f do where cos(θ − θ₀) is −1?

  - name: fresh
    stage: apply
    ask: Another probe has the half-width p_B = {p_B} and the eccentricity e_B = {e_B}. It starts at its closest point to Earth, and sweeps θ_B = {θ_B}. Estimate the time by Simpson’s rule with two intervals, so with three samples.
    given:
      p_B: {is: p + 3000, unit: km}
      e_B: {is: r1/r2, unit: none}
      θ_B: {is: angle - 30°, unit: °}
    with: {r1: = p_B/(1 + e_B), r2: = p_B/(1 + e_B*cos(θ_B)), angle: = θ_B, p: = p_B, intervals: 2}
    symbol: Δt
    answer: sqrt(p_B^3/GM)*(θ_B*π/180°)/6*(1/(1 + e_B)^2 + 4/(1 + e_B*cos(θ_B/2))^2 + 1/(1 + e_B*cos(θ_B))^2)
    unit: s
    slips:
      - angle-mode
      - gives: sqrt(p_B^3/GM)*(θ_B*π/180°)/6*(1/(1 + e_B) + 4/(1 + e_B*cos(θ_B/2)) + 1/(1 + e_B*cos(θ_B)))
        says: You added samples of the distance. The time goes with the swept area, so each sample must be squared.
      - gives: sqrt(p_B^3/GM)*θ_B/6*(1/(1 + e_B)^2 + 4/(1 + e_B*cos(θ_B/2))^2 + 1/(1 + e_B*cos(θ_B))^2)
        says: The step between your samples is still in degrees. The area of a thin slice needs its angle in radians.
      - gives: sqrt(p_B^3/GM)*(θ_B*π/180°)/3*(1/(1 + e_B)^2 + 4/(1 + e_B*cos(θ_B/2))^2 + 1/(1 + e_B*cos(θ_B))^2)
        says: You took the whole sweep as the step between two samples. With two intervals, the step is half of it.
      - gives: sqrt(p_B^3/GM)*(θ_B*π/180°)/6*(1/(1 + e_B)^2 + 1/(1 + e_B*cos(θ_B/2))^2 + 1/(1 + e_B*cos(θ_B))^2)
        says: You gave the three samples equal weights. In Simpson’s rule the middle one counts for more.
    hints:
      - Count the angle from the closest point, so that θ₀ = 0. With three samples, the weights are 1, 4 and 1.

  - name: ownWords
    stage: explain
    ask: In your own words, explain how the shape of an orbit tells you the time of a flight along it.
    model: The angular momentum stays the same, so the line from the centre sweeps equal areas in equal times. The flight time is therefore twice the swept area, divided by the angular momentum, which p gives. Simpson’s rule estimates that area from a few samples of the distance.
    points:
      - The time is in proportion to the swept area.
      - The reason is that the angular momentum stays the same.
