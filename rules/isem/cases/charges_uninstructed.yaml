format: 1
calculation: isem.charges
cases:
  - name: shortfall-exactly-at-tolerance
    origin: derived
    clause: day1.topic14
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 98
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: -100, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      QUNDELOTOL = Min(-2 + 2, 0) = 0, so there is no charge. CIMB = 50 x (98 - 100) = -100.

  - name: excess-within-its-own-tolerance
    origin: derived
    clause: day1.topic14
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 102.5
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    expect: {CIMB: 125, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The excess is compared with TOLOGLF and not TOLUGLF: Max(2.5 - 3, 0) = 0. CIMB = 50 x (102.5 - 100) = 125.

  - name: shortfall-beyond-tolerance
    origin: derived
    clause: day1.topic14
    given:
      PIMB: 50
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
    expect: {CIMB: -500, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -80}
    working: >
      QUNDELOTOL = -10 + 2 = -8, and CUNIMB = -8 x 0.2 x 50 = -80. CIMB = 50 x (90 - 100) = -500.

  - name: excess-beyond-tolerance
    origin: derived
    clause: day1.topic14
    given:
      PIMB: 50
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
    expect: {CIMB: 500, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -35}
    working: >
      QUNDELOTOL = 10 - 3 = 7, and CUNIMB = 7 x -(0.1 x 50) = -35. CIMB = 50 x (110 - 100) = 500.

  - name: offers-undelivered-beyond-tolerance
    origin: derived
    clause: day1.topic14
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 120
      QMLF: 106
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 70, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 90, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 300, CPREMIUM: 120, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -208}
    working: >
      The whole shortfall of 14 loses its premium, leaving 20 x 6 = 120. The 12 beyond tolerance is ranked afresh: 10
      at 90 and 2 at 70. CUNIMB = -12 x 0.2 x 50 - 0.2 x (40 x 10 + 20 x 2) = -208. CIMB = 50 x (106 - 100) = 300.

  - name: bids-undelivered-beyond-tolerance
    origin: derived
    clause: day1.topic14
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 80
      QMLF: 95
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 2, inc_price: 80, dec_price: 30, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 1, inc_price: 80, dec_price: 10, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -250, CPREMIUM: 0, CDISCOUNT: 100, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -104}
    working: >
      The whole excess of 15 loses its discount, leaving -20 x -5 = 100. The 12 beyond tolerance is ranked afresh: -10
      at 10 and -2 at 30. CUNIMB = -12 x 0.1 x 50 - 0.1 x (-40 x -10 + -20 x -2) = -104. CIMB = 50 x (95 - 100) =
      -250.

  - name: undelivered-offer-without-a-premium
    origin: derived
    clause: day1.topic14
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 110
      QMLF: 100
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 40, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 0, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -80}
    working: >
      8 is beyond tolerance. Max(40 - 50, 0) = 0, so only -8 x 0.2 x 50 = -80 is charged. CIMB = 50 x (100 - 100) = 0.

  - name: undelivered-bid-without-a-discount
    origin: derived
    clause: day1.topic14
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 90
      QMLF: 100
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 60, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 0, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -35}
    working: >
      7 is beyond tolerance. Min(60 - 50, 0) = 0, so only 7 x -(0.1 x 50) = -35 is charged. CIMB = 50 x (100 - 100) =
      0.

  - name: shortfall-larger-than-the-offers
    origin: derived
    clause: day1.topic14
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 110
      QMLF: 90
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -500, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -240}
    working: >
      18 is beyond tolerance, but the offer can take only 10 and keeps no premium. CUNIMB = -18 x 0.2 x 50 - 0.2 x 30
      x 10 = -240. CIMB = 50 x (90 - 100) = -500.
