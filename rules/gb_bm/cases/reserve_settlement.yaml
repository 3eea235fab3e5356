format: 1
calculation: gb-bm.settle
cases:
  - name: slow-ramps-deviate-from-the-product
    origin: derived
    clause: "gb-rr-schedule:1.4.2"
    given:
      period_start: 10:00
      fpn: &at-100 [[10:00, 10:30, 100, 100]]
      pairs: &pairs
        - {number: 1, level: 60, offer_price: 50, bid_price: 45}
        - {number: 2, level: 100, offer_price: 70, bid_price: 65}
        - {number: -1, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - &schedule {number: 1, time: 09:00, rr_schedule: true, levels: [[09:45, 10:05, 100, 160], [10:05, 10:25, 160, 160], [10:25, 10:45, 160, 100]]}
      rr_activations: &activations [{start: 10:00, activated: 60, RRAP: 80}, {start: 10:15, activated: 60, RRAP: 40}]
      tlm: 0.98
      QM: 78.75
      QABC: 49
      SBP: 30
      SSP: 25
    expect: {cashflow: 0, rr_offer_volume: 28.75, IOD: 1.25, IBD: 0, CRR: 1800, CDR: 0, QBS: 28.75, QME: 78.75, CND: 0, QAEI: 0, net_cashflow: 1800}
    working: >-
      In MW-minutes the schedule adds 2 x 5 x 52.5 + 20 x 60 = 1725, and the product 2 x 5 x 45 + 20 x 60 = 1650.
      CRR = 15 x 80 + 15 x 40, with no losses. QAEI = 0.98 x (78.75 - 28.75) - 49.

  - name: opposite-acceptance-undoes-the-schedule
    origin: derived
    clause: "gb-rr-schedule:1.4.1"
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - *schedule
        - {number: 2, time: 09:20, levels: [[10:00, 10:30, 80, 80]]}
      rr_activations: *activations
      tlm: 1
      QM: 40
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {offer_volume: 0, bid_volume: -38.75, cashflow: -1493.75, rr_offer_volume: 28.75, QBS: -10, QAEI: 0, net_cashflow: 306.25}
    working: >-
      The bid takes back the 28.75 MWh of the schedule at 45, and 10 MWh below the FPN at 20.

  - name: next-acceptance-passes-over-the-excepted-part
    origin: derived
    clause: "gb-rr-schedule:1.4.1"
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - *schedule
        - {number: 2, time: 09:20, levels: [[10:00, 10:30, 154, 154]]}
        - {number: 3, time: 09:50, levels: [[10:00, 10:30, 170, 170]]}
      rr_activations: *activations
      tlm: 1
      QM: 85
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {offer_volume: 6.25, bid_volume: 0, cashflow: 412.5, QBS: 35, QME: 85, QII: 0}
    working: >-
      The schedule is above 154 MW from 10:03 to 10:27, where acceptance 2 has no level. Outside that it gives
      2 x 3 x 9 / 2 = 27 MW-minutes, or 0.45 MWh. Acceptance 3 adds 35 - 28.75 - 0.45 = 5.8 MWh, of which 5 lie in pair 2.
      The cashflow is 1.25 x 50 + 5 x 70.

  - name: shortfall-runs-through-pairs-and-quarter-hours
    origin: derived
    clause: "gb-rr-schedule:1.4.3"
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - *schedule
        - {number: 2, time: 09:20, levels: [[10:00, 10:30, 200, 200]]}
      rr_activations: *activations
      tlm: 0.98
      QM: 60
      QABC: 49
      SBP: 30
      SSP: 25
    expect: {offer_volume: 21.25, cashflow: 1433.25, QME: 100, QII: 40, QNDO: 40, CND: 1531.25, QAEI: -39.2, CAEI: 1176, net_cashflow: 526}
    working: >-
      Above the schedule lie 1.25 MWh at 50 and 20 at 70. Each quarter hour has 15 - 1.25 = 13.75 MWh in the period.
      The 40 MWh fill 13.75 at 80, 20 at 70, 1.25 at 50 and 5 at 40: 0.98 x (687.5 + 800 + 25 + 50).

  - name: excess-runs-through-the-unpaid-deviation
    origin: derived
    clause: "gb-rr-schedule:1.4.3"
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - {number: 1, time: 09:00, rr_schedule: true, levels: [[09:45, 10:05, 100, 40], [10:05, 10:25, 40, 40], [10:25, 10:45, 40, 100]]}
      rr_activations: [{start: 10:00, activated: -60, RRAP: -10}, {start: 10:15, activated: -60, RRAP: 20}]
      tlm: 1
      QM: 37.25
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {rr_bid_volume: -28.75, IOD: 0, IBD: -1.25, CRR: -150, QME: 21.25, QNDB: -16, CND: 517.5, QAEI: 16, CAEI: -400, net_cashflow: -267.5}
    working: >-
      The 16 MWh fill 13.75 at -10, the deviation of 1.25 at 0, and 1 at 20. Against an SSP of 25 that is 481.25 + 31.25 + 5.
