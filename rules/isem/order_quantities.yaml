format: 1
symbols:
  qAOTOTSO: {meaning: The part of an offer due to trade opposite TSO, like: qAO}
  qABTOTSO: {meaning: The part of a bid due to trade opposite TSO, like: qAB}
  qAOWTOTSO: {meaning: An offer without trade opposite TSO, like: qAO}
  qABWTOTSO: {meaning: A bid without trade opposite TSO, like: qAB}
  inc_quantities: {meaning: An order's accepted offers by band, type: table of Quantity}
  dec_quantities: {meaning: An order's accepted bids by band, type: table of Quantity}
  order_quantities: {meaning: An order's accepted offers and bids by band, type: table of Quantity}

records:
  Quantity:
    meaning: What one order takes from one band.
    key: [order, band]
    fields:
      order: {like: o}
      band: {like: i}
      QAO: {meaning: Accepted Offer Quantity, like: offered}
      QAB: {meaning: Accepted Bid Quantity, like: bid}
      QABNF: {meaning: Non-Firm Accepted Bid Quantity, like: bid}
      QABCURL: {meaning: Curtailment Accepted Bid Quantity, like: bid}
      QAOOPO: {meaning: Offer Price Only Accepted Offer Quantity, like: offered}
      QABBPO: {meaning: Bid Price Only Accepted Bid Quantity, like: bid}
      QAOTOTSO: {meaning: Trade Opposite TSO Accepted Offer Quantity, like: offered}
      QABTOTSO: {meaning: Trade Opposite TSO Accepted Bid Quantity, like: bid}

rules:
  - id: isem.offer-opposite-tso
    title: Offer due to trade opposite TSO
    clause: day2.topic7
    summary: What the change of PN added to the offer.
    defines: qAOTOTSO
    formula: qAO - qAOWTOTSO

  - id: isem.bid-opposite-tso
    title: Bid due to trade opposite TSO
    clause: day2.topic7
    summary: What the change of PN added to the bid.
    defines: qABTOTSO
    formula: qAB - qABWTOTSO

  - id: isem.inc-quantities
    title: An order's offers
    clause: [day1.topic10, day2.topic6, day2.topic7]
    summary: The calculation with the inputs for incs. A part whose curves never differ is zero in every band.
    defines: inc_quantities
    inputs: [o, qD, qD_before, qFPN, qPN, bands]
    where:
      qDA_before: qDA_inc_before
      undoes: ever(qDAPO_inc > qDA_before)
      renotified: ever(qDAWTOTSO_inc_before > qDA_before)
      crossed: ranges(floor_level=lowest_level(qDA_before), ceiling_level=highest_level(qDA_inc))
    decision:
      - when: ever(qDA_inc > qDA_before)
        then: |
          [Quantity(
               order=o, band=i, QAB=0, QABNF=0, QABCURL=0, QABBPO=0, QABTOTSO=0,
               QAOOPO=energy(power=qAO(qDA=qDAPO_inc)) if undoes else 0,
               QAOTOTSO=energy(power=qAOTOTSO(qAO=whole, qAOWTOTSO=qAO(qDA=qDAWTOTSO_inc, qDA_before=qDAWTOTSO_inc_before)))
                        if renotified else 0)
           for r in crossed for i in [r.band] for inner in [r.inner] for outer in [r.outer]
           for whole in [qAO(qDA=qDA_inc)]
           for QAO in [energy(power=whole)]
           if QAO != 0]
      - otherwise: "[]"

  - id: isem.dec-quantities
    title: An order's bids
    clause: [day1.topic10, day2.topic4, day2.topic5, day2.topic6, day2.topic7]
    summary: The calculation with the inputs for decs. A part whose curves never differ is zero in every band.
    defines: dec_quantities
    inputs: [o, qD, qD_before, qFPN, qPN, qAVAILO, qFAQ, curtailment, bands]
    where:
      qDA_before: qDA_dec_before
      non_firm: ever(qDANF < qDA_before)
      curtails: ever(qDACURL < qDA_before)
      undoes: ever(qDAPO_dec < qDA_before)
      renotified: ever(qDAWTOTSO_dec_before < qDA_before)
      crossed: ranges(floor_level=lowest_level(qDA_dec), ceiling_level=highest_level(qDA_before))
    decision:
      - when: ever(qDA_dec < qDA_before)
        then: |
          [Quantity(
               order=o, band=i, QAO=0, QAOOPO=0, QAOTOTSO=0,
               QABNF=energy(power=qAB(qDA=qDANF)) if non_firm else 0,
               QABCURL=energy(power=qAB(qDA=qDACURL)) if curtails else 0,
               QABBPO=energy(power=qAB(qDA=qDAPO_dec)) if undoes else 0,
               QABTOTSO=energy(power=qABTOTSO(qAB=whole, qABWTOTSO=qAB(qDA=qDAWTOTSO_dec, qDA_before=qDAWTOTSO_dec_before)))
                        if renotified else 0)
           for r in crossed for i in [r.band] for inner in [r.inner] for outer in [r.outer]
           for whole in [qAB(qDA=qDA_dec)]
           for QAB in [energy(power=whole)]
           if QAB != 0]
      - otherwise: "[]"

  - id: isem.order-quantities
    title: An order's offers and bids
    clause: day1.topic10
    summary: One row for each band with a quantity. An order that crosses the previous curve can have both in one band.
    defines: order_quantities
    inputs: [o, qD, qD_before, qFPN, qPN, qAVAILO, qFAQ, curtailment, bands]
    decision:
      - when: len(inc_quantities) == 0 or len(dec_quantities) == 0
        then: inc_quantities + dec_quantities
      - otherwise: |
          [Quantity(order=o, band=b.number,
                    QAO=sum(q.QAO for q in both), QAB=sum(q.QAB for q in both),
                    QABNF=sum(q.QABNF for q in both), QABCURL=sum(q.QABCURL for q in both),
                    QAOOPO=sum(q.QAOOPO for q in both), QABBPO=sum(q.QABBPO for q in both),
                    QAOTOTSO=sum(q.QAOTOTSO for q in both), QABTOTSO=sum(q.QABTOTSO for q in both))
           for b in bands
           for both in [[q for q in inc_quantities + dec_quantities if q.band == b.number]]
           if len(both) > 0]
    invariants:
      - says: an order's offers add up to the area by which it is above the previous curve
        that: sum(q.QAO for q in order_quantities) == energy(power=max(qD - qD_before, 0))
      - says: an order's bids add up to the area by which it is below the previous curve and the availability
        that: sum(q.QAB for q in order_quantities) == energy(power=min(qD - qDA_dec_before, 0))
      - says: no part of an acceptance is greater than the whole
        for: q in order_quantities
        that: max(q.QAOOPO, q.QAOTOTSO) <= q.QAO and min(q.QABNF, q.QABCURL, q.QABBPO, q.QABTOTSO) >= q.QAB
