format: 1
calculation: isem.charges
cases:
  - name: trip-at-a-scarcity-price
    origin: derived
    clause: [day1.topic3, day1.topic14]
    given:
      {PIMB: 9876.54, PCURL: 30, QFPNLF: 200, QEX: 200, QDLF: 200, QMLF: 0, TOLUGLF: 2, TOLOGLF: 3, FPUG: 0.2, FDOG: 0.1,
       acceptances: []}
    expect: {CIMB: -1975308, CPREMIUM: 0, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: -391110.984}
    working: >
      A meter reading of zero is a reading. CIMB = 9,876.54 x (0 - 200). QUNDELOTOL = -200 + 2, so CUNIMB =
      -198 x 0.2 x 9,876.54.

  - name: untraded-storage-is-biased-in-its-negative-band
    origin: derived
    clause: [day1.topic11, day1.topic13]
    given:
      {PIMB: -800, PCURL: 30, QFPNLF: -30, QEX: 0, QDLF: 25, QMLF: 25, TOLUGLF: 2, TOLOGLF: 3, FPUG: 0.2, FDOG: 0.1,
       acceptances: [
         {order: 1, band: 1, inc_price: 60, dec_price: 40, QAOLF: 25, QABLF: 0,
          QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0},
         {order: 1, band: -1, inc_price: 20, dec_price: 10, QAOLF: 30, QABLF: 0,
          QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}]}
    expect: {CIMB: -20000, CPREMIUM: 21500, CDISCOUNT: 0, CAOOPO: 0, CABBPO: 0, CCURL: 0, CUNIMB: 0}
    working: >
      QBIAS = 0 + 30, which takes all of the cheaper offer, in band -1. Band 1 earns (60 + 800) x 25.
      CIMB = -800 x (25 - 0).
