format: 1
symbols:
  CIMB: {meaning: Imbalance Component Payment or Charge, like: amount}
  CPREMIUM: {meaning: Premium Component Payment, like: amount}
  CDISCOUNT: {meaning: Discount Component Payment, like: amount}
  CAOOPO: {meaning: Offer Price Only Accepted Offer Payment or Charge, like: amount}
  CABBPO: {meaning: Bid Price Only Accepted Bid Payment or Charge, like: amount}
  CCURL: {meaning: Curtailment Payment or Charge, like: amount}

rules:
  - id: isem.imbalance-component
    title: Imbalance component
    clause: day1.topic3
    summary: Every difference between meter and trades, at the imbalance price.
    defines: CIMB
    formula: PIMB * (QMLF - QEX)
    cases:
      - {name: short, origin: derived, given: {PIMB: 60, QMLF: 70, QEX: 72.5}, expect: -150, working: 60 × -2.5}

  - id: isem.premium
    title: Premium component
    clause: day1.topic11
    summary: Tops an accepted offer up to its own price where that beats the imbalance price.
    defines: CPREMIUM
    formula: |
      sum(max(a.inc_price - PIMB, 0) * (a.QAOLF - max(a.QAOOPOLF, s.QAOBIAS, s.QAOUNDEL, a.QAOTOTSOLF))
          for s in allocated for a in [s.accepted])

  - id: isem.discount
    title: Discount component
    clause: [day1.topic11, day2.topic5]
    summary: Lets a unit buy an accepted bid back at its own price where that is below the imbalance price.
    defines: CDISCOUNT
    formula: |
      sum(min(a.dec_price - PIMB, 0)
          * (a.QABLF - min(a.QABBPOLF, s.QABBIAS, s.QABUNDEL, a.QABNFLF, a.QABCURLLF, a.QABTOTSOLF))
          for s in allocated for a in [s.accepted])

  - id: isem.offer-price-only
    title: Offers that undo a bid
    clause: day2.topic6
    summary: Moves the delivered part from the imbalance price to the offer's own, whichever is better.
    defines: CAOOPO
    formula: sum((a.inc_price - PIMB) * max(a.QAOOPOLF - s.QAOUNDEL, 0) for s in allocated for a in [s.accepted])

  - id: isem.bid-price-only
    title: Bids that undo an offer
    clause: day2.topic6
    summary: Moves the part that is delivered and not curtailed from the imbalance price to the bid's own.
    defines: CABBPO
    formula: |
      sum((a.dec_price - PIMB) * min(a.QABBPOLF - min(a.QABCURLLF, s.QABUNDEL), 0)
          for s in allocated for a in [s.accepted])

  - id: isem.curtailment
    title: Curtailment payment or charge
    clause: day2.topic5
    summary: Moves curtailed energy that was traded and delivered, firm or not, to the curtailment price.
    readings: IS-6
    defines: CCURL
    formula: sum((PCURL - PIMB) * min(s.accepted.QABCURLLF - min(s.QABBIAS, s.QABUNDEL), 0) for s in allocated)

  - id: isem.charges
    title: A period's energy payments and charges
    clause: [day1.topic3, day1.topic11, day1.topic12, day1.topic13, day1.topic14, day2.topic5, day2.topic6]
    summary: What one generator unit is paid and charged for its energy in one period.
    inputs: [PIMB, PCURL, QMLF, QEX, QDLF, QFPNLF, TOLUGLF, TOLOGLF, FPUG, FDOG, acceptances]
    outputs: [CIMB, CPREMIUM, CDISCOUNT, CAOOPO, CABBPO, CCURL, CUNIMB]
