format: 1
calculation: isem.charges
cases:
  - name: long-position-is-paid
    origin: derived
    clause: day1.topic3
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 110
      QEX: 100
      QDLF: 110
      QMLF: 110
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: 500, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The unit follows its dispatch and meters 10 MWh more than it traded. CIMB = 50 x (110 - 100) = 500.

  - name: long-position-pays-at-a-negative-price
    origin: derived
    clause: day1.topic3
    given:
      PIMB: -20
      PCURL: 30
      QFPNLF: 110
      QEX: 100
      QDLF: 110
      QMLF: 110
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: -200, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The price keeps its sign, so the surplus is charged. CIMB = -20 x (110 - 100) = -200.
