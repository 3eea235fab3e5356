# Options 2A and 2B: the Transmission Company notifies the level with each acceptance.
format: 1
symbols:
  notified_level: {meaning: The level that an acceptance carries, type: profile, unit: MW}
  level_precision: {meaning: The precision to which levels are reported, unit: MW}
  departure: {meaning: The notified level less the FPN where the two differ, type: profile, unit: MW}
  warnings: {meaning: What was assumed, type: list of text}

records:
  Acceptance:
    fields:
      arl: {meaning: The notified Acceptance Reference Level, type: optional profile, unit: MW, typical: [-300, 700]}

rules:
  - id: gb-bm.notified-level
    title: The level that an acceptance carries
    clause: "gb-mel-fpn:5"
    summary: It may carry none.
    readings: BM-15
    defines: notified_level
    formula: boa.arl if boa.arl is not None else profile([])

  - id: gb-bm.level-precision
    title: Precision of a reported level
    clause: "gb-mel-fpn:3.1.5"
    summary: Levels have three decimal places.
    defines: level_precision
    formula: 0.001

  - id: gb-bm.departure
    title: Where the notified level leaves the FPN
    clause: "gb-mel-fpn:5"
    summary: A segment, or the end of one, that is off a sloping FPN only by its rounding must not act as a limit.
    readings: BM-15
    defines: departure
    formula: |
      profile([s for gap in [notified_level() - known_FPN] for side in [min(gap, 0), max(gap, 0)] for s in segments(side)
               if max(abs(s.level_from), abs(s.level_to)) > level_precision])

  - id: gb-bm.mel
    title: The MEL that an acceptance saw
    clause: "gb-mel-fpn:5"
    summary: The notified level, where it is below the FPN.
    readings: BM-15
    defines: MEL
    formula: notified_level() if departure() < 0 else profile([])

  - id: gb-bm.mil
    title: The MIL that an acceptance saw
    clause: "gb-mel-fpn:5"
    summary: The notified level, where it is above the FPN.
    readings: BM-15
    defines: MIL
    formula: notified_level() if departure() > 0 else profile([])

  - id: gb-bm.stated-level
    title: The notified level
    clause: "gb-mel-fpn:5"
    summary: As the acceptance carries it, as far as it lies in the period.
    readings: BM-15
    defines: stated_level
    formula: during(notified_level(), start(FPN), end(FPN))

  - id: gb-bm.warnings
    title: Acceptances with no notified level
    clause: "gb-mel-fpn:5"
    summary: Market files hold no such level, so on them option 2 changes nothing.
    readings: BM-15
    defines: warnings
    formula: |
      ["an acceptance with no arl is measured from the FPN (reading BM-15)"]
      if any(a.arl is None and not (a.rr_schedule or a.rr_instruction) for a in acceptances) else []

  - id: gb-bm.volumes
    details: [rows, rr_volumes, arl_points, profile_points, warnings]

  - id: gb-bm.net-imbalance
    where:
      warnings: distinct([text for u in units for text in warnings(acceptances=u.acceptances)])
    details: [warnings]

  - id: gb-bm.settle
    details: [rr_volumes, standard_volumes, undelivered_offers, undelivered_bids, arl_points, profile_points, warnings]
    cases:
      - name: draxx-5-from-a-notified-level
        origin: document
        clause: ["gb-mel-fpn:1.1.3", "gb-mel-fpn:5"]
        date: 2004-01-20
        given:
          period_start: 15:30
          fpn: [[15:30, 16:00, 645, 645]]
          pairs: [{number: -1, level: -645, offer_price: 15.80, bid_price: 15.80}]
          acceptances: [{number: 1, time: 15:20, levels: [[15:30, 16:00, 465, 465]], arl: [[15:30, 16:00, 510, 510]]}]
          QM: 232.5
          QABC: 322.5
          SBP: 23.21
          SSP: 16.72
        expect: {bid_volume: -22.5, cashflow: -355.50, QAEI: -67.5, CAEI: 1566.68}
        working: The MEL is notified as the level. The unit runs at 465 MW, and is contracted to its FPN.
      - name: level-notified-for-part-of-the-acceptance
        origin: derived
        clause: "gb-mel-fpn:5"
        readings: BM-15
        given:
          period_start: 10:00
          fpn: [[10:00, 10:30, 500, 500]]
          pairs: [{number: -1, level: -500, offer_price: 10, bid_price: 10}]
          acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, 300, 300]], arl: [[10:15, 10:30, 400, 400]]}]
          QM: 150
          QABC: 250
          SBP: 18
          SSP: 15
        expect: {bid_volume: -75}
        working: From the FPN until 10:15, so 200/4 + 100/4.
