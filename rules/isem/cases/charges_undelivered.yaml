format: 1
calculation: isem.charges
cases:
  - name: dearest-offers-are-undelivered-first
    origin: derived
    clause: day1.topic12
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 130
      QMLF: 116
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 70, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 90, dec_price: 25, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 2, band: 3, inc_price: 60, dec_price: 30, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 800, CPREMIUM: 220, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The shortfall of 14, within tolerance, takes 10 at 90 and 4 at 70. CPREMIUM = 20 x 6 + 10 x 10 = 220. CIMB = 50
      x (116 - 100) = 800.

  - name: cheapest-bids-are-undelivered-first
    origin: derived
    clause: day1.topic12
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 70
      QMLF: 84
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 3, inc_price: 90, dec_price: 30, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 80, dec_price: 10, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 2, band: 1, inc_price: 70, dec_price: 40, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -800, CPREMIUM: 0, CDISCOUNT: 220, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The excess of 14, within tolerance, takes -10 at 10 and -4 at 30. CDISCOUNT = -20 x -6 + -10 x -10 = 220. CIMB =
      50 x (84 - 100) = -800.

  - name: shortfall-leaves-bids-alone
    origin: derived
    clause: day1.topic12
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 104
      QMLF: 100
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: -6,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 0, CPREMIUM: 180, CDISCOUNT: 180, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The shortfall of 4, within tolerance, falls on the offer alone: CPREMIUM = 30 x 6 = 180, CDISCOUNT = -30 x -6 =
      180. CIMB = 50 x (100 - 100) = 0.

  - name: excess-leaves-offers-alone
    origin: derived
    clause: day1.topic12
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 104
      QMLF: 108
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: -6,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 400, CPREMIUM: 300, CDISCOUNT: 60, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The excess of 4, within tolerance, falls on the bid alone: CPREMIUM = 30 x 10 = 300, CDISCOUNT = -30 x -2 = 60.
      CIMB = 50 x (108 - 100) = 400.

  - name: tied-undelivered-offers
    origin: derived
    clause: day1.topic12
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 130
      QMLF: 124
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 3, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 6, QABTOTSOLF: 0}
        - {order: 2, band: 1, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 1200, CPREMIUM: 720, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      Prices tie, so the shortfall of 6 goes to the lowest order and then its lowest band: order 1, band 2. There it
      overlaps the 6 of trade opposite TSO, so CPREMIUM = 30 x (30 - 6) = 720. On either other row it would leave 540.
      CIMB = 50 x (124 - 100) = 1200.

  - name: tied-undelivered-bids
    origin: derived
    clause: day1.topic12
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 70
      QMLF: 76
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 3, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: -6, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 2, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -1200, CPREMIUM: 0, CDISCOUNT: 720, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      Prices tie, so the excess of 6 goes to the lowest order and then its lowest band: order 1, band 2. There it
      overlaps the non-firm -6, so CDISCOUNT = -30 x (-30 + 6) = 720. On either other row it would leave 540. CIMB =
      50 x (76 - 100) = -1200.
