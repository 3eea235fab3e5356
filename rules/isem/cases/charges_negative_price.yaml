format: 1
calculation: isem.charges
cases:
  - name: shortfall-at-a-negative-price
    origin: derived
    clause: day1.topic14
    readings: [IS-3]
    given:
      PIMB: -40
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 90
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: 400, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 64}
    working: >
      As written the charge becomes a payment: (-10 + 2) x 0.2 x -40 = 64. CIMB = -40 x (90 - 100) = 400.

  - name: excess-at-a-negative-price
    origin: derived
    clause: day1.topic14
    readings: [IS-3]
    given:
      PIMB: -40
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 110
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: -400, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 28}
    working: >
      As written the charge becomes a payment: (10 - 3) x -(0.1 x -40) = 28. CIMB = -40 x (110 - 100) = -400.

  - name: shortfall-at-the-price-magnitude
    origin: derived
    clause: day1.topic14
    under: IS-3=other
    given:
      PIMB: -40
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 90
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: 400, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -64}
    working: >
      CUNIMB = (-10 + 2) x 0.2 x 40 = -64. The imbalance component keeps the signed price. CIMB = -40 x (90 - 100) =
      400.

  - name: excess-at-the-price-magnitude
    origin: derived
    clause: day1.topic14
    under: IS-3=other
    given:
      PIMB: -40
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 110
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: -400, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -28}
    working: >
      CUNIMB = (10 - 3) x -(0.1 x 40) = -28. The imbalance component keeps the signed price. CIMB = -40 x (110 - 100)
      = -400.
