format: 1
calculation: isem.charges
cases:
  - name: cheapest-offers-are-biased-first
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 114
      QDLF: 130
      QMLF: 130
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
    expect: {CIMB: 800, CPREMIUM: 520, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      QBIAS = 114 - 100 = 14 takes 10 at 60 and 4 at 70. CPREMIUM = 20 x 6 + 40 x 10 = 520. CIMB = 50 x (130 - 114) =
      800.

  - name: dearest-bids-are-biased-first
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 86
      QDLF: 70
      QMLF: 70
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
    expect: {CIMB: -800, CPREMIUM: 0, CDISCOUNT: 520, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      QBIAS = 86 - 100 = -14 takes -10 at 40 and -4 at 30. CDISCOUNT = -20 x -6 + -40 x -10 = 520. CIMB = 50 x (70 -
      86) = -800.

  - name: offer-without-a-premium-absorbs-bias
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 112
      QDLF: 120
      QMLF: 120
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 40, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 2, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 400, CPREMIUM: 240, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      QBIAS = 12 takes 10 at 40, which earns no premium anyway, and 2 at 80. CPREMIUM = 30 x 8 = 240. CIMB = 50 x (120
      - 112) = 400.

  - name: bias-beyond-the-offers-leaves-bids-alone
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 115
      QDLF: 104
      QMLF: 104
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: -6,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -550, CPREMIUM: 0, CDISCOUNT: 180, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      QBIAS = 15 takes the whole offer of 10, so CPREMIUM is 0. The other 5 goes nowhere: CDISCOUNT = -30 x -6 = 180.
      CIMB = 50 x (104 - 115) = -550.

  - name: bias-beyond-the-bids-leaves-offers-alone
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 90
      QDLF: 104
      QMLF: 104
      TOLUGLF: 20
      TOLOGLF: 20
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: -6,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 700, CPREMIUM: 300, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      QBIAS = -10 takes the whole bid of -6, so CDISCOUNT is 0. The other -4 goes nowhere: CPREMIUM = 30 x 10 = 300.
      CIMB = 50 x (104 - 90) = 700.

  - name: bias-and-shortfall-are-allocated-separately
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 114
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
    expect: {CIMB: 100, CPREMIUM: 120, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The bias of 14 takes 10 at 60 and 4 at 70; the shortfall of 14 takes 10 at 90 and 4 at 70. The offer at 70 loses
      Max(4, 4), so CPREMIUM = 20 x 6 = 120. CIMB = 50 x (116 - 114) = 100.

  - name: tied-biased-offers
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 106
      QDLF: 130
      QMLF: 130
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
      Prices tie, so the bias of 6 goes to the lowest order and then its lowest band: order 1, band 2. There it
      overlaps the 6 of trade opposite TSO, so CPREMIUM = 30 x (30 - 6) = 720. On either other row it would leave 540.
      CIMB = 50 x (130 - 106) = 1200.

  - name: tied-biased-bids
    origin: derived
    clause: day1.topic13
    readings: [IS-4]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 94
      QDLF: 70
      QMLF: 70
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
      Prices tie, so the bias of -6 goes to the lowest order and then its lowest band: order 1, band 2. There it
      overlaps the non-firm -6, so CDISCOUNT = -30 x (-30 + 6) = 720. On either other row it would leave 540. CIMB =
      50 x (70 - 94) = -1200.
