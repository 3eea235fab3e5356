format: 1
calculation: gb-bm.volumes
cases:
  - name: arl-1b-touching-mel-is-no-breach
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 240, 200]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
      offer_volume: 0
      bid_volume: -10
      cashflow: -300
    working: >
      The acceptance starts on 240 and never exceeds it, so the reference level stays 240. The triangle is 40 MW x 0.5
      h / 2 = 10 MWh of bid, at £30.

  - name: arl-1b-breach-of-mel-sends-the-whole-acceptance-to-fpn
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:24, 200, 200], [14:24, 14:30, 260, 260]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -24}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -44
      cashflow: -1120
    working: >
      260 is above the MEL of 240, so the whole acceptance is measured from the FPN of 300. Pair -1 takes 50 MW for
      0.4 h and 40 MW for 0.1 h, -24 MWh; pair -2 takes 50 MW for 0.4 h, -20. -24 x 30 - 20 x 20 = -£1,120.

  - name: arl-1b-breach-in-the-next-period-counts
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300], [14:30, 15:00, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 200, 200], [14:30, 14:40, 200, 260]]
      mel:
        - {time: 13:20, levels: [[14:00, 15:00, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -25}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -25}
      offer_volume: 0
      bid_volume: -50
      cashflow: -1250
    working: >
      The acceptance passes the MEL after 14:36, where an FPN is given, so the MEL is ignored in this period too. From
      the FPN of 300 to 200, pairs -1 and -2 take -25 MWh each. -25 x 30 - 25 x 20 = -£1,250.

  - name: arl-1b-no-breach-where-no-fpn-is-given
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 200, 200], [14:30, 14:40, 200, 260]]
      mel:
        - {time: 13:20, levels: [[14:00, 15:00, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -20
      cashflow: -600
    working: >
      The acceptance passes the MEL only after 14:36, for which no FPN is given. The reference level stays 240: 40 MW
      is -20 MWh, at £30.

  - name: arl-1b-mel-declared-afterwards-is-not-breached
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2, BM-4]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 200, 200]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
        - {time: 13:40, levels: [[14:00, 14:30, 180, 180]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -20
      cashflow: -600
    working: >
      The acceptance saw 240, not the later 180, and keeps below it. 40 MW is -20 MWh, at £30.

  - name: arl-1b-passing-a-mel-above-fpn-is-no-breach
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2, BM-6]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:15, 200, 200], [14:15, 14:30, 340, 340]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:15, 240, 240], [14:15, 14:30, 320, 320]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
      offer_volume: 10
      bid_volume: -10
      cashflow: 300
    working: >
      The reference level is 240 until 14:15 and then the FPN of 300. 340 comes only while FPN is not limited, so it
      is no breach. 40 MW of bid and then 40 MW of offer give 10 MWh each. -10 x 30 + 10 x 60 = £300.

  - name: arl-1b-passing-a-mel-above-fpn-is-a-breach
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-6, BM-7]
    under: BM-6=other
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:15, 200, 200], [14:15, 14:30, 340, 340]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:15, 240, 240], [14:15, 14:30, 320, 320]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -12.5}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -12.5}
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
      offer_volume: 10
      bid_volume: -25
      cashflow: -25
    working: >
      340 passes the MEL of 320, so all is measured from the FPN of 300. In the first quarter hour pairs -1 and -2
      take -12.5 MWh each; in the second pair 1 takes 10. -375 - 250 + 600 = -£25.

  - name: arl-1b-breach-does-not-spread-to-a-later-acceptance
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2, BM-3, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:25
          levels: [[14:00, 14:30, 260, 260]]
        - number: 2
          time: 13:30
          levels: [[14:00, 14:30, 200, 200]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
        - {acceptance: 2, pair: -1, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -40
      cashflow: -1200
    working: >
      Acceptance 1 breaches the MEL and runs from FPN to 260, -20 MWh. Acceptance 2 does not, so it starts from 260
      limited to 240, and takes -20 MWh in its own pair -1. All is at £30.

  - name: arl-1b-breach-does-not-spread-to-an-earlier-acceptance
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2, BM-3, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:25
          levels: [[14:00, 14:30, 200, 200]]
        - number: 2
          time: 13:30
          levels: [[14:00, 14:30, 260, 260]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
        - {acceptance: 2, pair: -1, offer_volume: 5, bid_volume: 0}
        - {acceptance: 2, pair: -2, offer_volume: 25, bid_volume: 0}
      offer_volume: 30
      bid_volume: -20
      cashflow: 225
    working: >
      Acceptance 1 runs from the MEL of 240 to 200, -20 MWh. Acceptance 2 breaches, so its pairs hang from FPN as it
      rises from 200 to 260: 50 MW in pair -2 and 10 MW in pair -1. -20 x 30 + 25 x 25 + 5 x 40 = £225.

  - name: arl-1b-touching-mil-is-no-breach
    origin: derived
    clause: "gb-mel-fpn:4.1.3"
    readings: [BM-2, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -300, -300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 100, offer_price: 80, bid_price: 70}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, -240, -200]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
      offer_volume: 10
      bid_volume: 0
      cashflow: 600
    working: >
      The acceptance starts on -240 and never goes below it, so the reference level stays -240. The triangle is 40 MW
      x 0.5 h / 2 = 10 MWh, at £60.

  - name: arl-1b-breach-of-mil-sends-the-whole-acceptance-to-fpn
    origin: derived
    clause: "gb-mel-fpn:4.1.3"
    readings: [BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -300, -300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 100, offer_price: 80, bid_price: 70}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:24, -200, -200], [14:24, 14:30, -260, -260]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 24, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 20, bid_volume: 0}
      offer_volume: 44
      bid_volume: 0
      cashflow: 3040
    working: >
      -260 is below the MIL of -240, so the whole acceptance is measured from the FPN of -300. Pair 1 takes 50 MW for
      0.4 h and 40 MW for 0.1 h, 24 MWh; pair 2 takes 50 MW for 0.4 h, 20. 24 x 60 + 20 x 80 = £3,040.
