# All four options: the expected volumes for information imbalance and for non-delivery part company.
format: 1
symbols:
  limiting: {meaning: The places in order of issue of the acceptances that used a limit, type: list of integer, typical: [0, 4]}
  followed: {meaning: Each acceptance as the Settlement Period profile follows it, type: list of profile, unit: MW, typical: [-300, 700]}
  period_profile: {meaning: The Settlement Period profile, type: profile, unit: MW, typical: [-300, 700]}
  QAME: {meaning: Period Acceptance Expected Metered Volume, unit: MWh, typical: [-150, 350]}
  QMEI: {meaning: Period Information Expected Metered Volume, unit: MWh, typical: [-150, 350]}

rules:
  - id: gb-bm.limiting
    title: Acceptances that used a limit
    clause: ["gb-mel-fpn:3.1.4", "gb-mel-fpn:4.1.4"]
    summary: Those whose reference level leaves the FPN while they run.
    readings: BM-5
    defines: limiting
    formula: |
      [k for k in range(len(references))
       if not empty(layers[k])
       if ever(abs(during(references[k].ARL - FPN, start(layers[k]), end(layers[k]))) > 0)]

  - id: gb-bm.followed
    title: Acceptances in the profile
    clause: ["gb-mel-fpn:3.1.4", "gb-mel-fpn:4.1.4"]
    summary: Each as it is settled, even where it passes a limit that a later one used.
    readings: BM-5
    defines: followed
    formula: layers

  - id: gb-bm.period-profile
    title: Settlement Period profile
    clause: ["gb-mel-fpn:3.1.4", "gb-mel-fpn:4.1.4"]
    summary: The acceptances, over the reference levels that they used, over the FPN.
    readings: [BM-5, BM-16]
    defines: period_profile
    where:
      used: "[references[k].stated_level for k in limiting]"
    formula: |
      sum([move.qA_before - move.qA for move in moves if move.acceptance.rr_instruction],
          overlay([FPN] + used + followed))

  - id: gb-bm.acceptance-expected-volume
    title: Period Acceptance Expected Metered Volume
    clause: ["gb-mel-fpn:3.1.4", "gb-mel-fpn:4.1.4"]
    summary: The energy of the Settlement Period profile.
    defines: QAME
    formula: integral(period_profile)

  - id: gb-bm.information-expected-volume
    title: Period Information Expected Metered Volume
    clause: "gb-mel-fpn:3.1.4"
    summary: What QME is today.
    defines: QMEI
    formula: notified_volume + QBS
    cases:
      - {name: bid-of-50, origin: document, clause: "gb-mel-fpn:1.1.2", given: {notified_volume: 250, QBS: -50}, expect: 200}

  - id: gb-bm.expected-volume
    clause: [T4.3, "gb-mel-fpn:3.1.4", "gb-mel-fpn:4.1.4"]
    summary: QAME plus the other services. A Baselined unit keeps its offset from the FPN.
    readings: BM-16
    formula: QAME + other_services + (notified_volume - period_FPN)
    cases:
      - {name: baselined, origin: derived, readings: BM-16, given: {QAME: 150, other_services: 2, notified_volume: 240, period_FPN: 250}, expect: 142, working: 150 + 2 - 10}

  - id: gb-bm.information-imbalance
    clause: [T4.3, "gb-mel-fpn:3.1.4"]
    formula: abs(QM - QMEI)
    cases:
      - {name: at-the-bid-level, origin: derived, given: {QM: 150, QMEI: 200}, expect: 50, working: "|150 - 200|"}

  - id: gb-bm.settle
    outputs:
      [volumes, offer_volume, bid_volume, cashflow, rr_offer_volume, rr_bid_volume, CRR, IOD, IBD, CDR,
       QBS, QMEI, QAME, QME, QII, CII, QNDO, QNDB, CND, QCE, QCE_subsidiary, QAEI, CAEI, net_cashflow]
