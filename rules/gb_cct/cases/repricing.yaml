format: 1
calculation: gb-cct.repricing
cases:
  - name: embedded-wind-takes-the-months-average-wind-bid
    origin: derived
    clause: [A.1, A.2, "5.29"]
    given:
      accepted:
        - {time: "2015-06-01T12:00:00Z", unit: E, action: energy_bid, repricing_group: non_bm_wind, volume: -10, price: -99999}
        - {time: "2015-06-02T12:00:00Z", unit: W, action: energy_bid, repricing_group: bm_wind, volume: -30, price: -60}
        - {time: "2015-06-30T22:30:00Z", unit: W, action: energy_bid, repricing_group: bm_wind, volume: -10, price: -100}
        - {time: "2015-06-30T23:00:00Z", unit: W, action: energy_bid, repricing_group: bm_wind, volume: -10, price: -200}
    expect:
      repriced: [{time: "2015-06-01T12:00:00Z", unit: E, action: energy_bid, criterion: i, substitute_price: -70, deducted: 999990, added: 700}]
      repriced_costs: 5500
    working: >
      June's average is (30 × 60 + 10 × 100) / 40, since the last bid is in July on the UK clock.
      700 + 1,800 + 1,000 + 2,000.

  - name: lynemouth-takes-its-fall-back-price
    origin: derived
    clause: [A.1, A.2]
    given:
      accepted:
        - {time: 12:00, unit: L, action: energy_bid, repricing_group: lynemouth, volume: -10, price: -99999, fallback_price: 20}
        - {time: 13:00, unit: L, action: energy_offer, repricing_group: lynemouth, volume: 5, price: 99999, fallback_price: 70}
    expect:
      repriced:
        - {time: 12:00, unit: L, action: energy_bid, criterion: ii, substitute_price: 20}
        - {time: 13:00, unit: L, action: energy_offer, criterion: iii, substitute_price: 70}
      repriced_costs: 150
    working: -10 × 20 + 5 × 70

  - name: stevens-croft-follows-wind
    origin: derived
    clause: [A.1, A.2]
    given:
      accepted:
        - {time: 12:00, unit: S, action: energy_bid, repricing_group: stevens_croft, volume: -10, price: -99999, fallback_price: 20}
        - {time: 13:00, unit: S, action: sync_offer, repricing_group: stevens_croft, volume: 5, price: 99999}
        - {time: 14:00, unit: W, action: energy_bid, repricing_group: bm_wind, volume: -1, price: -80}
    expect:
      repriced:
        - {time: 12:00, unit: S, action: energy_bid, criterion: ii, substitute_price: -80}
        - {time: 13:00, unit: S, action: sync_offer, criterion: iii, substitute_price: 80}
      repriced_costs: 1280
    working: 800 + 400 + 80. The offer takes the size of the wind bid.

  - name: nuclear-and-reserve
    origin: derived
    clause: [A.1, A.2, "5.25", "1.4"]
    given:
      accepted:
        - {time: 12:00, unit: N, action: energy_bid, repricing_group: nuclear, volume: -10, price: -10000}
        - {time: 13:00, unit: N, action: energy_offer, repricing_group: nuclear, volume: 2, price: 9999}
        - {time: 12:00, unit: R, action: desync_bid, repricing_group: sbr, volume: -50, price: -111111}
    expect:
      repriced:
        - {time: 12:00, unit: N, action: energy_bid, criterion: iv, added: 5000}
        - {time: 13:00, unit: N, action: energy_offer, criterion: v, added: 1000}
        - {time: 12:00, unit: R, action: desync_bid, criterion: sbr, deducted: 5555550, added: 0}
      repriced_costs: 6000
    working: 10 × 500 + 2 × 500 + 0

  - name: half-as-much-again-as-the-periods-dearest
    origin: derived
    clause: [A.1, A.2]
    readings: CCT-6
    given:
      accepted:
        - {time: 12:00, unit: X, action: energy_bid, repricing_group: other, volume: -2, price: -9999}
        - {time: 12:00, unit: Y, action: sync_offer, repricing_group: other, volume: 4, price: 9999}
        - {time: 12:00, unit: N, action: energy_bid, repricing_group: nuclear, volume: -1, price: -10000}
        - {time: 12:00, unit: A, action: energy_bid, repricing_group: bm_wind, volume: -1, price: -80}
        - {time: 12:00, unit: B, action: desync_bid, repricing_group: other, volume: -1, price: -20}
        - {time: 12:00, unit: C, action: energy_offer, repricing_group: other, volume: 1, price: 100}
        - {time: 12:00, unit: D, action: energy_offer, repricing_group: other, volume: 1, price: 60}
    expect:
      repriced:
        - {time: 12:00, unit: X, action: energy_bid, criterion: vi, substitute_price: -120}
        - {time: 12:00, unit: Y, action: sync_offer, criterion: vii, substitute_price: 150}
        - {time: 12:00, unit: N, action: energy_bid, criterion: iv, substitute_price: -500}
      repriced_costs: 1600
    working: The nuclear bid is repriced, so -80 is the lowest. 240 + 600 + 500 + 80 + 20 + 100 + 60.

  - name: looks-back-to-the-latest-period-with-a-price
    origin: derived
    clause: A.2
    given:
      accepted:
        - {time: 10:00, unit: A, action: energy_bid, repricing_group: other, volume: -1, price: -90}
        - {time: 10:00, unit: C, action: energy_offer, repricing_group: other, volume: 1, price: 50}
        - {time: 10:30, unit: A, action: energy_bid, repricing_group: other, volume: -1, price: -40}
        - {time: 11:30, unit: A, action: energy_bid, repricing_group: other, volume: -1, price: 0}
        - {time: 12:00, unit: A, action: energy_bid, repricing_group: other, volume: -1, price: 30}
        - {time: 12:00, unit: C, action: energy_offer, repricing_group: other, volume: 1, price: 0}
        - {time: 12:00, unit: X, action: energy_bid, repricing_group: other, volume: -2, price: -9999}
        - {time: 12:00, unit: Y, action: energy_offer, repricing_group: other, volume: 2, price: 9999}
        - {time: 12:30, unit: A, action: energy_bid, repricing_group: other, volume: -1, price: -70}
    expect:
      repriced:
        - {time: 12:00, unit: X, action: energy_bid, substitute_price: -60}
        - {time: 12:00, unit: Y, action: energy_offer, substitute_price: 75}
      repriced_costs: 490
    working: >
      The last negative bid by 12:00 is -40, and the last positive offer 50.
      90 + 50 + 40 - 30 + 120 + 150 + 70.

  - name: no-substitute
    origin: derived
    clause: A.2
    readings: CCT-10
    given:
      accepted: &alone [{time: 12:00, unit: E, action: energy_bid, repricing_group: non_bm_wind, volume: -10, price: -99999}]
    rejects: substitutes
    working: No bid was accepted on BM wind in the month.

  - name: supplied-substitute
    origin: derived
    clause: A.2
    readings: CCT-10
    given: {accepted: *alone, substitutes: [{criterion: i, price: -75}]}
    expect: {repriced_costs: 750}
    working: -10 × -75

  - name: an-offer-sets-no-substitute-for-a-bid
    origin: derived
    clause: A.2
    given:
      accepted:
        - {time: 12:00, unit: E, action: energy_bid, repricing_group: non_bm_wind, volume: -10, price: -99999}
        - {time: 12:00, unit: X, action: energy_bid, repricing_group: other, volume: -2, price: -9999}
        - {time: 12:00, unit: W, action: energy_bid, repricing_group: bm_wind, volume: -1, price: -60}
        - {time: 12:00, unit: V, action: energy_offer, repricing_group: bm_wind, volume: 0.5, price: -100}
    expect:
      repriced:
        - {time: 12:00, unit: E, action: energy_bid, criterion: i, substitute_price: -60}
        - {time: 12:00, unit: X, action: energy_bid, criterion: vi, substitute_price: -90}
      repriced_costs: 790
    working: V's price is the lowest, and on BM wind, but it is an offer. 600 + 180 + 60 - 50.

  - name: a-large-price-that-pays-the-operator-stands
    origin: derived
    clause: A.1
    given:
      accepted:
        - {time: 12:00, unit: W, action: energy_offer, repricing_group: bm_wind, volume: 0.5, price: -99999}
        - {time: 12:00, unit: L, action: energy_offer, repricing_group: lynemouth, volume: 1, price: -99999}
        - {time: 12:30, unit: L, action: energy_bid, repricing_group: lynemouth, volume: -0.5, price: 99999}
        - {time: 12:00, unit: N, action: energy_offer, repricing_group: nuclear, volume: 1, price: -10000}
        - {time: 12:30, unit: N, action: energy_bid, repricing_group: nuclear, volume: -1, price: 10000}
    expect: {repriced: [], repriced_costs: -219998}
    working: The criteria take only negative bids and positive offers. -2 × 99,999 - 2 × 10,000.

  - name: the-least-price-sets-a-substitute
    origin: derived
    clause: A.2
    given:
      accepted:
        - {time: 11:00, unit: A, action: energy_bid, repricing_group: other, volume: -1, price: -90}
        - {time: 11:00, unit: C, action: energy_offer, repricing_group: other, volume: 1, price: 50}
        - {time: 11:30, unit: A, action: energy_bid, repricing_group: other, volume: -1, price: -0.4}
        - {time: 11:30, unit: C, action: energy_offer, repricing_group: other, volume: 1, price: 0.6}
        - {time: 12:00, unit: A, action: energy_bid, repricing_group: other, volume: -0.5, price: 30}
        - {time: 12:00, unit: X, action: energy_bid, repricing_group: other, volume: -10, price: -9999}
        - {time: 12:00, unit: Y, action: energy_offer, repricing_group: other, volume: 10, price: 9999}
    expect:
      repriced:
        - {time: 12:00, unit: X, action: energy_bid, substitute_price: -0.6}
        - {time: 12:00, unit: Y, action: energy_offer, substitute_price: 0.9}
      repriced_costs: 141
    readings: CCT-26
    working: The prices of 11:30 are not zero, so the look-back ends there. 90 + 50 + 0.4 + 0.6 - 15 + 6 + 9.
