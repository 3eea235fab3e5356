format: 1
# An RR Schedule beside other acceptances. Areas are in MW min, and 60 of those make a MWh.
# The first schedule adds 2 × 5 × 45 + 20 × 60 = 1650 to the FPN, and is never below 130 MW in the period.
calculation: gb-bm.settle
cases:
  - name: boa-a-minute-before-activation
    origin: derived
    clause: T3.4.2A
    readings: BM-11
    given:
      period_start: 10:00
      fpn: &at-100 [[10:00, 10:30, 100, 100]]
      pairs: &pairs
        - {number: 1, level: 100, offer_price: 50, bid_price: 45}
        - {number: -1, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - &schedule
          number: 1
          time: 09:00
          rr_schedule: true
          levels: &up-60 [[09:55, 10:05, 100, 160], [10:05, 10:25, 160, 160], [10:25, 10:35, 160, 100]]
        - {number: 2, time: 09:34, levels: &at-120 [[10:00, 10:30, 120, 120]]}
      rr_activations: &activations [{start: 10:00, activated: 60, RRAP: 80}, {start: 10:15, activated: 60, RRAP: 40}]
      QM: 77.5
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {volumes: [], cashflow: 0, rr_offer_volume: 27.5, QBS: 27.5}
    working: It is issued before H-25, and 120 MW lies between the FPN and the schedule, so it has no volume.

  - name: boa-after-a-stated-activation-time
    origin: derived
    clause: T3.4.2A
    readings: BM-11
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - {number: 1, time: 09:00, activation_time: 09:30, rr_schedule: true, levels: *up-60}
        - {number: 2, time: 09:32, levels: *at-120}
      rr_activations: *activations
      QM: 60
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {volumes: [{acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -17.5}], cashflow: -787.5, QBS: 10}
    working: The window closed at 09:30, so the BOA counts. It leaves 600 of the schedule's 1650, and buys 1050 back at £45.

  - name: late-gate-closure-does-not-delay-activation
    origin: derived
    clause: T3.4.2A
    readings: BM-11
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - {number: 1, time: 09:30, rr_schedule: true, levels: *up-60}
        - {number: 2, time: 09:40, levels: *at-120}
      rr_activations: *activations
      QM: 60
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {volumes: [{acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -17.5}], cashflow: -787.5, QBS: 10}
    working: The auction is for the hour from 10:00, so H-25 is 09:35. The BOA comes later, and buys 1650 - 600 back at £45.

  - name: boa-level-with-the-fpn-is-not-excepted
    origin: derived
    clause: T3.4.2A
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - number: 1
          time: 09:00
          rr_schedule: true
          levels: [[09:55, 10:05, 100, 160], [10:05, 10:10, 160, 160], [10:10, 10:20, 160, 40], [10:20, 10:25, 40, 40], [10:25, 10:35, 40, 100]]
        - {number: 2, time: 09:20, levels: *at-100}
      rr_activations: [{start: 10:00, activated: 60, RRAP: 80}, {start: 10:15, activated: -60, RRAP: 10}]
      QM: 50
      QABC: 50
      SBP: 30
      SSP: 25
    expect:
      volumes:
        - {acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -11.25}
        - {acceptance: 2, pair: -1, offer_volume: 11.25, bid_volume: 0}
      cashflow: -225
      QBS: 0
    working: >-
      A level equal to the FPN is not strictly between it and the schedule, on either side. The BOA undoes
      5 × (45 + 60 + 30) = 675 each way, buying at £45 and selling at £25.

  - name: rr-instruction-in-the-window-sets-the-level
    origin: derived
    clause: [T3.4.2A, T3.6]
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - *schedule
        - {number: 2, time: 09:30, rr_instruction: true, levels: *at-120}
        - {number: 3, time: 09:50, levels: [[10:00, 10:30, 170, 170]]}
      rr_activations: *activations
      QM: 85
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {volumes: [{acceptance: 3, pair: 1, offer_volume: 25, bid_volume: 0}], cashflow: 1250}
    working: The exception is only for ordinary acceptances, so the BOA is measured from the instruction's 120 MW.

  - name: schedules-of-two-auctions-share-a-pair
    origin: derived
    clause: [T3.9, T3.17, T3.22]
    given:
      period_start: 10:00
      fpn: *at-100
      pairs: *pairs
      acceptances:
        - {number: 1, time: 08:00, rr_schedule: true, levels: [[09:40, 09:50, 100, 160], [09:50, 09:55, 160, 160], [09:55, 10:05, 160, 100]]}
        - {number: 2, time: 09:00, rr_schedule: true, levels: [[09:55, 10:05, 160, 40], [10:05, 10:10, 40, 40], [10:10, 10:20, 40, 100]]}
      rr_activations: [{start: 10:00, activated: -60, RRAP: 10}, {start: 09:45, activated: 60, RRAP: 80}]
      QM: 37.5
      QABC: 50
      SBP: 30
      SSP: 25
    expect: {rr_offer_volume: 1.25, rr_bid_volume: -13.75, IOD: 0, IBD: 0, CRR: -150, QBS: -12.5, QAEI: 0}
    working: >-
      The first schedule's tail offers 30 × 5 / 2 = 75 on pair 1. The second bids that back, and 150 + 300 + 300 on
      pair -1. Taken in order of time, the activations give the same, 60/48 and -(60/4 - 60/48) MWh.
