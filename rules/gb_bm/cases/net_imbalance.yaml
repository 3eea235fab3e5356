format: 1
# Each unit shows one rule, and is named for it. Areas are in MW min, and 60 of those make a MWh.
calculation: gb-bm.net-imbalance
cases:
  - name: records-with-gaps-and-levels-beyond-the-pairs
    origin: derived
    clause: [T3.2, T3.3, T3.4.2, T3.4B]
    readings: [BM-8, BM-14]
    given:
      period_start: 10:00
      units:
        - unit: late-fpn
          fpn: [[09:30, 10:00, 80, 80], [10:06, 10:12, 60, 60], [10:18, 10:30, 120, 120]]
          pairs: []
          acceptances: [{number: 1, time: 09:50, levels: &at-100 [[10:00, 10:30, 100, 100]]}]
        - unit: no-fpn
          fpn: [[09:30, 10:00, 80, 80]]
          pairs: []
          acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, 40, 40]]}]
        - unit: gap
          fpn: *at-100
          pairs: [{number: 1, levels: [[10:00, 10:20, 10, 30]], offer_price: 60, bid_price: 50}]
          acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:10, 130, 130], [10:20, 10:30, 150, 150]]}]
        - unit: above-the-pairs
          fpn: [[10:00, 10:30, -0.5, -0.5]]
          pairs: [{number: 1, level: 10, offer_price: 60, bid_price: 50}]
          acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, 29.5, 29.5]]}]
        - unit: below-the-pairs
          fpn: [[10:00, 10:30, 0.5, 0.5]]
          pairs: [{number: -1, level: -10, offer_price: 30, bid_price: 20}]
          acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, -49.5, -49.5]]}]
    expect:
      unit_totals:
        - {unit: late-fpn, boa_volume: 11, rr_volume: 0}
        - {unit: no-fpn, boa_volume: 20, rr_volume: 0}
        - {unit: gap, boa_volume: 20, rr_volume: 0}
        - {unit: above-the-pairs, boa_volume: 15, rr_volume: 0}
        - {unit: below-the-pairs, boa_volume: -25, rr_volume: 0}
      NIV: 41
    working: >-
      The late FPN is zero until 10:06, and gives 360 + 540 + 1440 against the acceptance's 3000. With no point in the
      period an FPN is zero. A line bridges the gap, 10 × (30 + 40 + 50). Unsubmitted pairs count in full.

  - name: boas-beside-rr-schedules
    origin: derived
    clause: [T3.4.2A, T3.6, T3.9]
    readings: [BM-11, BM-14]
    given:
      period_start: 10:00
      units:
        - unit: before-activation
          fpn: *at-100
          pairs: []
          acceptances:
            - &up {number: 1, time: 09:00, rr_schedule: true, levels: &at-160 [[10:00, 10:30, 160, 160]]}
            - {number: 2, time: 09:34, levels: &at-120 [[10:00, 10:30, 120, 120]]}
        - unit: at-activation
          fpn: *at-100
          pairs: []
          acceptances: [*up, &at-h-25 {number: 2, time: 09:35, levels: *at-120}]
        - unit: after-a-stated-time
          fpn: *at-100
          pairs: []
          acceptances:
            - {number: 1, time: 09:00, activation_time: 09:30, rr_schedule: true, levels: *at-160}
            - {number: 2, time: 09:32, levels: *at-120}
        - unit: late-gate-closure
          fpn: *at-100
          pairs: []
          acceptances: [{number: 1, time: 09:30, rr_schedule: true, levels: *at-160}, *at-h-25]
        - unit: down-to-the-fpn
          fpn: *at-100
          pairs: []
          acceptances: [*up, &to-the-fpn {number: 2, time: 09:20, levels: *at-100}]
        - unit: up-to-the-fpn
          fpn: *at-100
          pairs: []
          acceptances: [{number: 1, time: 09:00, rr_schedule: true, levels: [[10:00, 10:30, 80, 80]]}, *to-the-fpn]
        - unit: after-an-instruction
          fpn: *at-100
          pairs: []
          acceptances:
            - *up
            - {number: 2, time: 09:30, rr_instruction: true, levels: *at-120}
            - {number: 3, time: 09:50, levels: [[10:00, 10:30, 170, 170]]}
        - unit: two-auctions
          fpn: *at-100
          pairs: []
          acceptances:
            - {number: 1, time: 08:00, rr_schedule: true, levels: [[09:55, 10:05, 160, 100]]}
            - {number: 2, time: 09:00, rr_schedule: true, levels: [[09:55, 10:05, 160, 40], [10:05, 10:10, 40, 40], [10:10, 10:20, 40, 100]]}
    expect:
      unit_totals:
        - {unit: before-activation, boa_volume: 0, rr_volume: 30}
        - {unit: at-activation, boa_volume: -20, rr_volume: 30}
        - {unit: after-a-stated-time, boa_volume: -20, rr_volume: 30}
        - {unit: late-gate-closure, boa_volume: -20, rr_volume: 30}
        - {unit: down-to-the-fpn, boa_volume: -30, rr_volume: 30}
        - {unit: up-to-the-fpn, boa_volume: 10, rr_volume: -10}
        - {unit: after-an-instruction, boa_volume: 25, rr_volume: 30}
        - {unit: two-auctions, boa_volume: 0, rr_volume: -12.5}
      NIV: 102.5
    working: >-
      Only the first BOA is both issued strictly before activation and strictly between FPN and schedule. Each other
      is measured from the level before it, for half an hour. The two auctions net to 150 + 300 + 300 below the FPN.
      The BOAs come to -55 MWh and the schedules to 157.5.
