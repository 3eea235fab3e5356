format: 1
calculation: gb-bm.settle
cases:
  - name: bid-from-500-to-300
    origin: document
    clause: "gb-mel-fpn:1.1.2"
    given:
      period_start: 10:00
      fpn: &at-500 [[10:00, 10:30, 500, 500]]
      pairs: &two-bids
        - {number: -1, level: -100, offer_price: 10, bid_price: 10}
        - {number: -2, level: -100, offer_price: 5, bid_price: 5}
      acceptances: &to-300 [{number: 1, time: 09:50, levels: [[10:00, 10:30, 300, 300]]}]
      mel: &mel-400 [{time: 09:30, levels: [[10:00, 10:30, 400, 400]]}]
      QM: 150
      QABC: 250
      SBP: 18
      SSP: 15
    expect: {cashflow: -750, QBS: -100, QME: 150, QCE: 150, QAEI: 0}
    working: The times, the offer prices and the SSP are chosen.

  - name: bid-from-500-to-300-reallocated
    origin: document
    clause: "gb-mel-fpn:1.1.2"
    given: {period_start: 10:00, fpn: *at-500, pairs: *two-bids, acceptances: *to-300, mel: *mel-400, QM: 150, QABC: 0, SBP: 18, SSP: 15, reallocated: 1}
    expect: {QCE_subsidiary: 250, QCE: -100}
    working: The times, the offer prices, the contracts and the SSP are chosen.

  - name: bid-half-delivered
    origin: derived
    given: {period_start: 10:00, fpn: *at-500, pairs: *two-bids, acceptances: *to-300, QM: 210, QABC: 250, SBP: 18, SSP: 15, QAS: -2}
    expect: {QBS: -102, QME: 148, QII: 62, CII: 0, QNDO: 0, QNDB: -62, CND: 560, QAEI: 62, CAEI: -930, net_cashflow: -380}
    working: >
      250 - 102 = 148 was expected. Of the 62 over, 50 fall on the £5 bid and 12 on the £10 one: 50 × 10 + 12 × 5.
      The account is long by 210 + 102 - 250, at £15. -750 - 560 + 930.

  - name: rr-schedule-delivered
    origin: derived
    clause: [T3.22, T3.11B, "gb-rr-schedule:1.4.2", "gb-rr-schedule:1.4.5"]
    given:
      period_start: 10:00
      fpn: &at-100 [[10:00, 10:30, 100, 100]]
      pairs: &one-each
        - {number: 1, level: 200, offer_price: 90, bid_price: 80}
        - {number: -1, level: -100, offer_price: 30, bid_price: 20}
      acceptances:
        - &slow {number: 1, time: 09:00, rr_schedule: true, levels: [[09:41, 10:05, 100, 196], [10:05, 10:25, 196, 196], [10:25, 10:49, 196, 100]]}
      rr_activations: &up [{start: 10:00, activated: 96, RRAP: 60}, {start: 10:15, activated: 96, RRAP: 70}]
      QM: 289/3
      QABC: 50
      SBP: 50
      SSP: 50
    expect: {offer_volume: 0, cashflow: 0, rr_offer_volume: 139/3, rr_bid_volume: 0, CRR: 3120, IOD: 7/3, IBD: 0, CDR: 0, QNDO: 0, CND: 0, QAEI: 0, net_cashflow: 3120}
    working: >
      At 4 MW a minute the schedule is 76 above the FPN at each end of the period: (2 × 5 × 86 + 20 × 96) / 60 = 139/3.
      The standard shape gives 2 × (24 - 2) = 44. CRR is 24 × 60 + 24 × 70. The meter reads 50 + 139/3.

  - name: rr-schedule-not-delivered
    origin: derived
    clause: [T4.8, "gb-rr-schedule:1.4.3"]
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *one-each
      acceptances: [*slow, {number: 2, time: 09:35, rr_instruction: true, levels: *at-100}]
      rr_activations: *up
      QM: 50
      QABC: 50
      SBP: -10
      SSP: -10
    expect: {QME: 289/3, QNDO: 139/3, CND: 9970/3, QAEI: -139/3}
    working: >
      The instruction has no volume, so the whole schedule is still expected. 22 × (70 + 10) + 22 × (60 + 10), and the
      deviation of 7/3 × (0 + 10).

  - name: downward-schedule-with-a-fast-ramp
    origin: derived
    clause: [T3.22, T4.8, "gb-rr-schedule:1.4.3"]
    readings: BM-12
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *one-each
      acceptances: [{number: 1, time: 09:00, rr_schedule: true, levels: [[10:00, 10:29, 100, 100], [10:29, 10:31, 100, 4], [10:31, 10:44, 4, 4]]}]
      rr_activations: [{start: 10:30, activated: -96, RRAP: 20}]
      QM: 50
      QABC: 50
      SBP: 50
      SSP: 45
    expect: {rr_bid_volume: -0.4, CRR: 0, IBD: 1.6, QNDB: -0.4, CND: 10}
    working: >
      The schedule falls 48 MW in the last minute, which is 0.4 MWh; the standard shape has 96/48 = 2. The activation
      is paid in the next period. All 0.4 falls on the standard shape, at 45 - 20.

  - name: boa-beyond-the-schedule
    origin: derived
    clause: "gb-rr-schedule:1.4.1"
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *one-each
      acceptances:
        - &steady {number: 9, time: 09:00, rr_schedule: true, levels: [[10:00, 10:30, 160, 160]]}
        - {number: 2, time: 09:20, levels: [[10:00, 10:30, 180, 180]]}
      rr_activations: &sixty [{start: 10:00, activated: 60, RRAP: 60}, {start: 10:15, activated: 60, RRAP: 60}]
      QM: 90
      QABC: 50
      SBP: 50
      SSP: 50
    expect: {volumes: [{acceptance: 2, pair: 1, offer_volume: 10, bid_volume: 0}], rr_offer_volume: 30, cashflow: 900}
    working: The BOA is measured from the schedule, so (180 - 160) / 2.

  - name: boa-against-the-schedule
    origin: derived
    clause: "gb-rr-schedule:1.4.1"
    given: {period_start: 10:00, fpn: *at-100, pairs: *one-each, rr_activations: *sixty, QM: 40, QABC: 50, SBP: 50, SSP: 50,
            acceptances: [*steady, {number: 2, time: 09:20, levels: [[10:00, 10:30, 80, 80]]}]}
    expect:
      volumes: [{acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -30}, {acceptance: 2, pair: -1, offer_volume: 0, bid_volume: -10}]
      rr_offer_volume: 30
    working: All from 160 down to 80 is a bid.

  - name: boa-short-of-the-schedule
    origin: derived
    clause: [T3.4.2A, "gb-rr-schedule:1.4.1"]
    readings: BM-10
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *one-each
      acceptances:
        - *steady
        - {number: 2, time: 09:20, levels: [[10:00, 10:30, 130, 130]]}
        - {number: 3, time: 09:50, levels: [[10:20, 10:30, 130, 130]]}
      rr_activations: *sixty
      QM: 75
      QABC: 50
      SBP: 50
      SSP: 50
    expect: {volumes: [{acceptance: 3, pair: 1, offer_volume: 0, bid_volume: -5}], rr_offer_volume: 30, QME: 75}
    working: Number 2 is ignored, so number 3 is measured from the schedule. It bids 30 MW for 10 minutes.

  - name: activation-with-no-schedule
    origin: derived
    given: {period_start: 10:00, fpn: *at-100, pairs: [], acceptances: [], rr_activations: *sixty, QM: 50, QABC: 50, SBP: 50, SSP: 50}
    rejects: acceptances
    working: Every activation has a schedule, against which its delivery is measured.

  - name: schedule-with-no-activation
    origin: derived
    given: {period_start: 10:00, fpn: *at-100, pairs: [], acceptances: [*steady], QM: 50, QABC: 50, SBP: 50, SSP: 50}
    rejects: rr_activations
    working: The schedule's volume could not be priced.

  - name: activation-off-the-quarter-hour
    origin: derived
    given: {period_start: 10:00, fpn: *at-100, pairs: [], acceptances: [*steady], QM: 50, QABC: 50, SBP: 50, SSP: 50,
            rr_activations: [{start: 10:05, activated: 60, RRAP: 60}]}
    rejects: rr_activations
    working: Activations are by the quarter hour.

  - name: not-on-a-half-hour
    origin: derived
    given: {period_start: 10:15, fpn: *at-100, pairs: [], acceptances: [], QM: 50, QABC: 50, SBP: 50, SSP: 50}
    rejects: period_start
    working: Periods start on the hour and the half hour.
