format: 1
calculation: isem.charges
cases:
  - name: curtailment-settles-at-the-curtailment-price
    origin: derived
    clause: day2.topic5
    readings: [IS-6]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 90
      QMLF: 90
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 0, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: -10, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -500, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 200, CUNIMB: 0}
    working: >
      The bid is all curtailed, so it earns no discount. CCURL uses PCURL and not the bid price: (30 - 50) x -10 =
      200. CIMB = 50 x (90 - 100) = -500.

  - name: non-firm-curtailment-above-the-imbalance-price
    origin: derived
    clause: day2.topic5
    readings: [IS-6]
    given:
      PIMB: 50
      PCURL: 70
      QFPNLF: 100
      QEX: 100
      QDLF: 90
      QMLF: 90
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 0, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: -10, QABCURLLF: -10, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -500, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: -200, CUNIMB: 0}
    working: >
      Being non-firm makes no difference, and the price difference has no floor: CCURL = (70 - 50) x -10 = -200. CIMB
      = 50 x (90 - 100) = -500.

  - name: undelivered-curtailment-is-not-adjusted
    origin: derived
    clause: day2.topic5
    readings: [IS-4, IS-6]
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 90
      QMLF: 92
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 0, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: -10, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: -400, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 160, CUNIMB: 0}
    working: >
      The excess of 2, within tolerance, is an undelivered bid of -2. CCURL = (30 - 50) x (-10 + 2) = 160. CIMB = 50 x
      (92 - 100) = -400.
