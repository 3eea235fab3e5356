format: 1
calculation: isem.charges
cases:
  - name: offer-undo-below-the-imbalance-price
    origin: derived
    clause: day2.topic6
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 100
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 40, dec_price: 20, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 2, band: 1, inc_price: 40, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 10, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 0, CPREMIUM: 0, CDISCOUNT: 300, CAOOPO: -100, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      The bid keeps its discount, -30 x -10 = 300. The undo settles at its own price even though that is worse: CAOOPO
      = (40 - 50) x 10 = -100. CIMB = 50 x (100 - 100) = 0.

  - name: bid-undo-above-the-imbalance-price
    origin: derived
    clause: day2.topic6
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 100
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 60, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 2, band: 1, inc_price: 80, dec_price: 60, QAOLF: 0, QABLF: -10,
           QAOOPOLF: 0, QABBPOLF: -10, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    expect: {CIMB: 0, CPREMIUM: 300, CDISCOUNT: 0, CAOOPO: 0, CABBPO: -100, CCURL: 0, CUNIMB: 0}
    working: >
      The offer keeps its premium, 30 x 10 = 300. The undo settles at its own price even though that is worse: CABBPO
      = (60 - 50) x -10 = -100. CIMB = 50 x (100 - 100) = 0.
