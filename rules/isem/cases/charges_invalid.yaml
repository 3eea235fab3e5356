format: 1
calculation: isem.charges
cases:
  - name: repeated-order-and-band
    origin: derived
    clause: day1.topic11
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 115
      QMLF: 115
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
        - {order: 1, band: 1, inc_price: 90, dec_price: 20, QAOLF: 5, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    rejects: acceptances
    working: >
      Order 1, band 1 is given twice, so it has no single price or quantity.

  - name: negative-offer-quantity
    origin: derived
    clause: day1.topic10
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
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: -10, QABLF: 0,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    rejects: acceptances
    working: >
      An accepted offer is the integral of Max(qBOA, 0), so it cannot be negative.

  - name: positive-bid-quantity
    origin: derived
    clause: day1.topic10
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 110
      QMLF: 110
      TOLUGLF: 2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances:
        - {order: 1, band: 1, inc_price: 80, dec_price: 20, QAOLF: 0, QABLF: 10,
           QAOOPOLF: 0, QABBPOLF: 0, QABNFLF: 0, QABCURLLF: 0, QAOTOTSOLF: 0, QABTOTSOLF: 0}
    rejects: acceptances
    working: >
      An accepted bid is the integral of Min(qBOA, 0), so it cannot be positive.

  - name: negative-tolerance
    origin: derived
    clause: day1.topic14
    given:
      PIMB: 50
      PCURL: 30
      QFPNLF: 100
      QEX: 100
      QDLF: 100
      QMLF: 90
      TOLUGLF: -2
      TOLOGLF: 3
      FPUG: 0.2
      FDOG: 0.1
      acceptances: []
    rejects: TOLUGLF
    working: >
      A tolerance is at least the engineering limit, a share of a magnitude, so it cannot be negative.
