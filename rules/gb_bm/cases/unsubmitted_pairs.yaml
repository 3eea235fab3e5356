format: 1
calculation: gb-bm.volumes
cases:
  - name: pair-is-created-below-the-lowest-when-fpn-is-positive
    origin: derived
    clause: T3.4B
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 20, 20]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -25}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -15}
      offer_volume: 0
      bid_volume: -40
      cashflow: -750
    working: >
      FPN is positive, so pair -1 stops at 50 and pair -2 is created for 50 to 20, priced at £0. Only -25 MWh x £30
      is charged.

  - name: pair-is-created-above-the-highest-when-fpn-is-negative
    origin: derived
    clause: T3.4B
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -100, -100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, -20, -20]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 15, bid_volume: 0}
      offer_volume: 40
      bid_volume: 0
      cashflow: 1500
    working: >
      FPN is negative, so pair 1 stops at -50 and pair 2 is created for -50 to -20, priced at £0. Only 25 MWh x £60
      is paid.

  - name: first-negative-pair-is-created-when-none-was-submitted
    origin: derived
    clause: T3.4B
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 60, 60]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -20
      cashflow: 0
    working: >
      No negative pair was submitted, so pair -1 is created at £0. It takes -40 MW for half an hour.

  - name: first-positive-pair-is-created-when-none-was-submitted
    origin: derived
    clause: T3.4B
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}
      offer_volume: 20
      bid_volume: 0
      cashflow: 0
    working: >
      No positive pair was submitted, so pair 1 is created at £0. It takes 40 MW for half an hour.

  - name: created-positive-pair-applies-only-while-fpn-is-negative
    origin: derived
    clause: T3.5.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -30, 30]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 100, 100]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 33.75, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 16.25, bid_volume: 0}
      offer_volume: 50
      bid_volume: 0
      cashflow: 2025
    working: >
      FPN crosses zero at 14:15. Before that, pair 1 takes 50 MW (12.5 MWh) and created pair 2 the rest, 80 falling
      to 50 MW (16.25 MWh). After it, pair 1 stretches and takes all, 100 falling to 70 MW (21.25 MWh). 33.75 x 60 =
      £2,025.

  - name: created-positive-pair-reaches-the-highest-acceptance
    origin: derived
    clause: T3.5.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 160, 160]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 120, 120]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 30, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 0, bid_volume: -20}
      offer_volume: 30
      bid_volume: -20
      cashflow: 0
    working: >
      Created pair 1 covers 100 to 160. Acceptance 1 takes 60 MW and acceptance 2 returns 40, each for half an hour.
      Both prices are £0.

  - name: created-negative-pair-applies-only-while-fpn-is-positive
    origin: derived
    clause: T3.5.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 30, -30]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, -100, -100]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -33.75}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -16.25}
      offer_volume: 0
      bid_volume: -50
      cashflow: -1012.5
    working: >
      FPN crosses zero at 14:15. Before that, pair -1 takes -50 MW (-12.5 MWh) and created pair -2 the rest, -80 to
      -50 MW (-16.25 MWh). After it, pair -1 stretches and takes all, -100 to -70 MW (-21.25 MWh). -33.75 x 30 =
      -£1,012.50.

  - name: created-negative-pair-reaches-the-lowest-acceptance
    origin: derived
    clause: T3.5.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs: []
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 40, 40]]
        - number: 2
          time: 13:35
          levels: [[14:00, 14:30, 80, 80]]
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -30}
        - {acceptance: 2, pair: -1, offer_volume: 20, bid_volume: 0}
      offer_volume: 20
      bid_volume: -30
      cashflow: 0
    working: >
      No pair was submitted, and created pair -1 covers 100 to 40. Acceptance 1 takes -60 MW and acceptance 2
      returns 40, each for half an hour. Both prices are £0.

  - name: fpn-just-below-zero-creates-a-positive-pair
    origin: derived
    clause: [T3.4B, T3.5.1]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -0.5, -0.5]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 100, 100]]
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 25.25, bid_volume: 0}
      offer_volume: 50.25
      bid_volume: 0
      cashflow: 1500
    working: >
      The FPN is negative, so pair 1 ends at 49.5 MW and does not stretch. Created pair 2 takes the other 50.5 MW, at
      £0. 25 x 60 = £1,500.
