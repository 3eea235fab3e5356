format: 1
symbols:
  net_cashflow: {meaning: All of the Lead Party's cashflows and charges; positive is a credit, unit: GBP}

rules:
  - id: gb-bm.net-cashflow
    title: Net cashflow
    clause: [T3.11, "gb-mel-fpn:1.1.3"]
    summary: The three cashflows, less the three charges.
    defines: net_cashflow
    formula: cashflow + CRR + CDR - CND - CII - CAEI
    cases:
      - {name: signs, origin: derived, given: {cashflow: 1, CRR: 2, CDR: 4, CND: 8, CII: 16, CAEI: 32}, expect: -49, working: 7 - 56}

  - id: gb-bm.settle
    title: Settlement of a BM Unit
    clause: [T4.3, T4.8]
    summary: One BM Unit in one Settlement Period, from its acceptances and its meter to what its Lead Party is paid.
    inputs:
      [period_start, fpn, pairs, acceptances, mel, mil, tlm, rr_activations, QM, SBP, SSP, QABC, reallocated,
       QAS, BMUADDV, SNBABSVD, QDD, QBSD, SEV]
    outputs:
      [volumes, offer_volume, bid_volume, cashflow, rr_offer_volume, rr_bid_volume, CRR, IOD, IBD, CDR,
       QBS, QME, QII, CII, QNDO, QNDB, CND, QCE, QCE_subsidiary, QAEI, CAEI, net_cashflow]
    details: [rr_volumes, standard_volumes, undelivered_offers, undelivered_bids]
    requires:
      - that: floor(period_start, period_length) == period_start
        field: period_start
        else: "{period_start} is not the start of a half hour"
      - for: n in range(len(rr_activations))
        that: floor(rr_activations[n].start, minutes(quarter_hour)) == rr_activations[n].start
        field: rr_activations[{n}].start
        else: is not the start of a quarter hour
      - for: a in rr_activations if a.activated != 0 and period_start <= a.start and a.start < period_end
        that: any(each.rr_schedule for each in acceptances)
        field: acceptances
        else: holds no RR Schedule, but there is an activation at {a.start}
      - that: len(rr_volumes) == 0 or len(rr_activations) > 0
        field: rr_activations
        else: is empty, but an RR Schedule has volume in this period
    invariants:
      - says: the non-delivered volumes are shared out in full
        clause: T4.8
        that: sum(p.volume for p in undelivered_offers) == QNDO and sum(p.volume for p in undelivered_bids) == QNDB
      - says: non-delivery is never a credit
        clause: T4.8
        that: CND >= 0
