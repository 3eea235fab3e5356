format: 1
rules:
  - id: gb-bm.volumes
    title: Accepted volumes and cashflow
    clause: [T3.8, T3.11]
    summary: One BM Unit's accepted offers and bids in one Settlement Period, and what they pay.
    inputs: [period_start, fpn, pairs, acceptances, mel, mil, tlm]
    outputs: [volumes, offer_volume, bid_volume, cashflow]
    details: [rows, rr_volumes]
    requires:
      - that: floor(period_start, period_length) == period_start
        field: period_start
        else: "{period_start} is not the start of a half hour"
    invariants:
      - says: an acceptance's volumes add up to the energy between its level and the one before
        clause: T3.6
        for: move in moves if not move.acceptance.rr_instruction
        that: |
          sum(v.offer_volume + v.bid_volume for v in volumes + rr_volumes if v.acceptance == move.acceptance.number)
          == integral(move.qA - move.qA_before)
      - says: the rows' cashflows add up to the unit's
        clause: T3.11
        that: sum(row.cashflow for row in rows) == cashflow
    cases:
      - name: bid-from-500-to-300
        origin: document
        clause: [T3.6, "gb-mel-fpn:1.1.2"]
        given:
          period_start: 10:00
          fpn: [[10:00, 10:30, 500, 500]]
          pairs:
            - {number: -1, level: -100, offer_price: 10, bid_price: 10}
            - {number: -2, level: -100, offer_price: 5, bid_price: 5}
          acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, 300, 300]]}]
          mel: [{time: 09:30, levels: [[10:00, 10:30, 400, 400]]}]
        expect:
          volumes:
            - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -50}
            - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -50}
          offer_volume: 0
          bid_volume: -100
          cashflow: -750
        working: The times and offer prices are chosen.
      - name: draxx-5
        origin: document
        clause: [T3.11, "gb-mel-fpn:1.1.3"]
        date: 2004-01-20
        given:
          period_start: 15:30
          fpn: [[15:30, 16:00, 645, 645]]
          pairs: [{number: -1, level: -645, offer_price: 15.80, bid_price: 15.80}]
          acceptances: [{number: 1, time: 15:20, levels: [[15:30, 16:00, 465, 465]]}]
          mel: [{time: 15:00, levels: [[15:30, 16:00, 510, 510]]}]
        expect:
          volumes: [{acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -90}]
          offer_volume: 0
          bid_volume: -90
          cashflow: -1422
        working: The pair's width, its offer price and the times of issue are chosen.
