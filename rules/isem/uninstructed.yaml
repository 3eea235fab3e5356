format: 1
symbols:
  TOLENG: {meaning: Engineering Tolerance as a fraction, valid: {min: 0, max: 1}, typical: [0.01, 0.05]}
  TOLMW: {meaning: MW Tolerance, unit: MW, valid: {min: 0}, typical: [0.5, 3]}
  FRQAVG: {meaning: Average System Frequency, unit: Hz, valid: {above: 0}, typical: [49.8, 50.2]}
  FRQNOR: {meaning: Nominal System Frequency, unit: Hz, valid: {above: 0}, typical: [50, 50]}
  FUREG: {meaning: System per Unit Regulation Factor, valid: {above: 0}, typical: [0.03, 0.05]}
  qCR: {meaning: Registered Capacity, unit: MW, valid: {min: 0}, typical: [10, 450]}
  qLIMENG: {meaning: Engineering Limit, unit: MW, valid: {min: 0}, typical: [1, 5]}
  TOLOG: {meaning: Tolerance for Over Generation, like: qLIMENG}
  TOLUG: {meaning: Tolerance for Under Generation, like: qLIMENG}
  TOLOGLF: {meaning: Loss-adjusted tolerance for over generation, unit: MWh, valid: {min: 0}, typical: [0.5, 5]}
  TOLUGLF: {meaning: Loss-adjusted tolerance for under generation, like: TOLOGLF}
  QUNDELOTOL: {meaning: Outside Tolerance Undelivered Quantity, unit: MWh, typical: [-40, 40]}
  undelivered_outside: {meaning: QAOUNDELOTOL and QABUNDELOTOL of each acceptance, type: table of Share}
  FPUG: {meaning: Premium for Under Generation Factor, valid: {min: 0}, typical: [0, 0.3]}
  FDOG: {meaning: Discount for Over Generation Factor, valid: {min: 0}, typical: [0, 0.3]}
  uninstructed_price: {meaning: The price that the two factors scale, like: PIMB}
  CUNIMB: {meaning: Uninstructed Imbalance Charge, like: amount}

rules:
  - id: isem.engineering-limit
    title: Engineering limit
    clause: day1.topic14
    summary: A share of the mean dispatched level, and never less than the MW tolerance.
    defines: qLIMENG
    formula: max(abs(QD / DISP) * TOLENG, TOLMW)
    cases:
      - {name: pumping, origin: derived, given: {QD: -150, TOLENG: 0.01, TOLMW: 1}, expect: 3, working: 1% of 300 MW}
      - {name: small-unit, origin: derived, given: {QD: 20, TOLENG: 0.01, TOLMW: 1}, expect: 1, working: 1% of 40 MW is under 1 MW.}

  - id: isem.over-generation-tolerance
    title: Tolerance for over generation
    clause: day1.topic14
    summary: Low frequency widens it by the governor's response.
    defines: TOLOG
    decision:
      - when: FRQAVG <= FRQNOR
        then: (FRQNOR - FRQAVG) * qCR / (FUREG * FRQNOR) + qLIMENG
      - otherwise: qLIMENG
    cases:
      - {name: low-frequency, origin: derived, given: &low {FRQAVG: 49.95, FRQNOR: 50, qCR: 400, FUREG: 0.04, qLIMENG: 3}, expect: 13, working: 0.05 × 400 / 2 + 3}
      - {name: high-frequency, origin: derived, given: &high {FRQAVG: 50.02, FRQNOR: 50, qCR: 400, FUREG: 0.04, qLIMENG: 3}, expect: 3, working: The limit alone.}

  - id: isem.under-generation-tolerance
    title: Tolerance for under generation
    clause: day1.topic14
    summary: High frequency widens it by the governor's response.
    defines: TOLUG
    decision:
      - when: FRQAVG <= FRQNOR
        then: qLIMENG
      - otherwise: (FRQAVG - FRQNOR) * qCR / (FUREG * FRQNOR) + qLIMENG
    cases:
      - {name: low-frequency, origin: derived, given: *low, expect: 3, working: The limit alone.}
      - {name: high-frequency, origin: derived, given: *high, expect: 7, working: 0.02 × 400 / 2 + 3}

  - id: isem.over-generation-energy
    title: Tolerance for over generation, as energy
    clause: day1.topic14
    summary: The tolerance over the period, adjusted for losses.
    readings: IS-2
    defines: TOLOGLF
    formula: TOLOG * DISP * loss_factor
    cases:
      - {name: half-an-hour, origin: derived, readings: IS-2, given: {TOLOG: 10, loss_factor: 0.98}, expect: 4.9, working: 10 × 0.5 × 0.98}

  - id: isem.under-generation-energy
    title: Tolerance for under generation, as energy
    clause: day1.topic14
    summary: The tolerance over the period, adjusted for losses.
    readings: IS-2
    defines: TOLUGLF
    formula: TOLUG * DISP * loss_factor
    cases:
      - {name: half-an-hour, origin: derived, readings: IS-2, given: {TOLUG: 3, loss_factor: 1.02}, expect: 1.53, working: 3 × 0.5 × 1.02}

  - id: isem.outside-tolerance
    title: Imbalance outside tolerance
    clause: day1.topic14
    summary: What is left of the undelivered quantity beyond the tolerance on its side.
    defines: QUNDELOTOL
    decision:
      - when: QMLF - QDLF < 0
        then: min(QMLF - QDLF + TOLUGLF, 0)
      - otherwise: max(QMLF - QDLF - TOLOGLF, 0)

  - id: isem.undelivered-outside-tolerance
    title: Acceptances undelivered outside tolerance
    clause: day1.topic14
    summary: Allocated as the undelivered quantity is.
    defines: undelivered_outside
    formula: undelivered(undelivery=QUNDELOTOL)

  - id: isem.uninstructed-price
    title: Price of an uninstructed imbalance
    clause: day1.topic14
    summary: The imbalance price with its sign, so that a negative one turns the charge into a payment.
    readings: IS-3
    defines: uninstructed_price
    formula: PIMB

  - id: isem.uninstructed-imbalance
    title: Uninstructed imbalance charge
    clause: day1.topic14
    summary: Worsens the price of energy outside tolerance, and of the premium or discount on it.
    defines: CUNIMB
    formula: |
      min(QUNDELOTOL, 0) * FPUG * uninstructed_price
      + max(QUNDELOTOL, 0) * -(FDOG * uninstructed_price)
      + sum(-FDOG * min(s.PBO - PIMB, 0) * s.quantity for s in undelivered_outside if s.quantity < 0)
      + sum(-FPUG * max(s.PBO - PIMB, 0) * s.quantity for s in undelivered_outside if s.quantity > 0)
