format: 1
symbols:
  units: {meaning: The BM Units with acceptances, type: table of Unit}
  other_actions: {meaning: Net volume of every balancing action not listed, unit: MWh, default: 0, typical: [-500, 500]}
  rr_need: {meaning: RR activations that the auction scheduled for GB's own needs, unit: MWh, default: 0, typical: [-100, 100]}
  clearing_price: {meaning: TERRE Clearing Price of that need, type: optional number, unit: GBP/MWh, typical: [-50, 300]}
  name: {meaning: The BM Unit's id, type: text}
  unit_total: {meaning: One unit's net volumes, type: UnitTotal}
  unit_totals: {meaning: Each unit's net volumes, type: table of UnitTotal}
  rr_actions: {meaning: The two aggregate actions for the pricing stack, type: table of Action}
  NIV: {meaning: Net Imbalance Volume; negative when the market is long, unit: MWh}

records:
  Unit:
    meaning: One BM Unit's data for the period.
    key: [unit]
    fields:
      unit: {like: name}
      fpn: {like: fpn}
      pairs: {like: pairs}
      acceptances: {like: acceptances}
      mel: {like: mel}
      mil: {like: mil}
  UnitTotal:
    meaning: One BM Unit's offers net of its bids.
    key: [unit]
    fields:
      unit: {like: name}
      boa_volume: {meaning: Of its BOAs, unit: MWh, typical: [-100, 100]}
      rr_volume: {meaning: Of its RR Schedules, unit: MWh, typical: [-100, 100]}
  Action:
    meaning: An aggregate balancing action.
    key: [kind]
    fields:
      kind: {meaning: Whether it has a price, type: text, choices: [priced, unpriced]}
      volume: {meaning: Its energy, unit: MWh, typical: [-100, 100]}
      price: {like: clearing_price}

rules:
  - id: gb-bm.unit-total
    title: One unit's net volumes
    clause: T3.9
    summary: Its offers and bids, with those of RR Schedules kept apart.
    defines: unit_total
    inputs: [name, period_start, fpn, pairs, acceptances, mel, mil]
    formula: UnitTotal(unit=name, boa_volume=offer_volume + bid_volume, rr_volume=rr_offer_volume + rr_bid_volume)

  - id: gb-bm.unit-totals
    title: Every unit's net volumes
    clause: T3.9
    summary: Each unit is settled on its own.
    defines: unit_totals
    formula: |
      [unit_total(name=u.unit, fpn=u.fpn, pairs=u.pairs, acceptances=u.acceptances, mel=u.mel, mil=u.mil) for u in units]

  - id: gb-bm.rr-actions
    title: Aggregate RR actions
    clause: "gb-rr-schedule:1.4.4"
    summary: GB's need at the clearing price, and the rest of the RR volume, deviations included, with no price.
    readings: BM-14
    defines: rr_actions
    formula: |
      [Action(kind="priced", volume=rr_need, price=clearing_price),
       Action(kind="unpriced", volume=sum(u.rr_volume for u in unit_totals) - rr_need, price=None)]
    cases:
      - name: more-activated-than-gb-needs
        origin: derived
        readings: BM-14
        given:
          rr_need: 30
          clearing_price: 61.5
          unit_totals: [{unit: A, boa_volume: 9, rr_volume: 47}, {unit: B, boa_volume: 0, rr_volume: -5}]
        expect: [{kind: priced, volume: 30, price: 61.5}, {kind: unpriced, volume: 12, price: null}]
        working: 47 - 5 - 30 is left.

  - id: gb-bm.niv
    title: Net Imbalance Volume
    clause: ["gb-mel-fpn:1.1.3", "gb-rr-schedule:1.4.4"]
    summary: All balancing actions, netted.
    readings: BM-14
    defines: NIV
    formula: other_actions + sum(u.boa_volume for u in unit_totals) + sum(a.volume for a in rr_actions)

  - id: gb-bm.net-imbalance
    title: Net imbalance of the market
    clause: ["gb-mel-fpn:1.1.3", "gb-rr-schedule:1.4.4"]
    summary: The Net Imbalance Volume of one Settlement Period, and the two RR actions that join the pricing stack.
    inputs: [period_start, units, other_actions, rr_need, clearing_price]
    outputs: [unit_totals, rr_actions, NIV]
    requires:
      - that: floor(period_start, period_length) == period_start
        field: period_start
        else: "{period_start} is not the start of a half hour"
      - that: rr_need == 0 or clearing_price is not None
        field: clearing_price
        else: is needed to price rr_need
    cases:
      - name: draxx-5
        origin: document
        clause: "gb-mel-fpn:1.1.3"
        date: 2004-01-20
        given:
          period_start: 15:30
          other_actions: -258.6685
          units:
            - unit: DRAXX-5
              fpn: [[15:30, 16:00, 645, 645]]
              pairs: [{number: -1, level: -645, offer_price: 15.80, bid_price: 15.80}]
              acceptances: [{number: 1, time: 15:20, levels: [[15:30, 16:00, 465, 465]]}]
              mel: [{time: 15:00, levels: [[15:30, 16:00, 510, 510]]}]
        expect: {NIV: -348.6685}
        working: The other actions are the printed NIV less DRAXX-5's printed bid of 90 MWh.
      - name: boa-and-rr-schedule
        origin: derived
        readings: BM-14
        given:
          period_start: 10:00
          other_actions: -100
          rr_need: 15
          clearing_price: 70
          units:
            - unit: A
              fpn: [[10:00, 10:30, 100, 100]]
              pairs: []
              acceptances:
                - {number: 1, time: 09:00, levels: [[10:00, 10:30, 140, 140]], rr_schedule: true}
                - {number: 2, time: 09:50, levels: [[10:00, 10:30, 150, 150]]}
        expect:
          unit_totals: [{unit: A, boa_volume: 5, rr_volume: 20}]
          rr_actions: [{kind: priced, volume: 15, price: 70}, {kind: unpriced, volume: 5, price: null}]
          NIV: -75
        working: The schedule is 40 MW above the FPN and the BOA 10 above that, for half an hour. -100 + 5 + 15 + 5.
      - name: need-with-no-price
        origin: derived
        given: {period_start: 10:00, units: [], rr_need: 15}
        rejects: clearing_price
        working: The first action must be priced.
      - name: not-on-a-half-hour
        origin: derived
        given: {period_start: 10:15, units: []}
        rejects: period_start
        working: Periods start on the hour and the half hour.
