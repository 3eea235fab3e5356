format: 1
calculation: gb-bm.volumes
cases:
  - name: arl-1a-pairs-hang-from-mel
    origin: derived
    clause: "gb-mel-fpn:3.1.2"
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
          levels: [[14:00, 14:30, 160, 160]]
      mel:
        - {time: 13:29, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -25}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -15}
      offer_volume: 0
      bid_volume: -40
      cashflow: -1050
    working: >
      The MEL came a minute before the acceptance, so the reference level is 240. Pair -1 runs from 240 to 190, -25
      MWh, and pair -2 takes the 30 MW down to 160, -15 MWh. -25 x 30 - 15 x 20 = -£1,050.

  - name: arl-1a-pairs-stay-on-fpn
    origin: derived
    clause: "gb-mel-fpn:3.1.2"
    readings: [BM-2]
    under: BM-2=other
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
          levels: [[14:00, 14:30, 160, 160]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -40}
      offer_volume: 0
      bid_volume: -40
      cashflow: -800
    working: >
      The volume runs from 240 to 160, -40 MWh. The pairs stay on FPN, so all of it lies in pair -2, between 250 and
      150. -40 x 20 = -£800.

  - name: arl-1a-mel-declared-at-the-acceptance-time-is-ignored
    origin: derived
    clause: "gb-mel-fpn:3.1.1"
    readings: [BM-4]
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
        - {time: 13:30, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -25}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -25}
      offer_volume: 0
      bid_volume: -50
      cashflow: -1250
    working: >
      By item 3, a declaration at the acceptance time is too late. From the FPN of 300 to 200, pairs -1 and -2 take
      -25 MWh each. -25 x 30 - 25 x 20 = -£1,250.

  - name: arl-1a-later-mel-replaces-an-earlier-over-its-own-span
    origin: derived
    clause: "gb-mel-fpn:3.1.1"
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
        - {time: 13:20, levels: [[14:15, 14:30, 280, 280]]}
        - {time: 13:10, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -22.5}
        - {acceptance: 1, pair: -2, offer_volume: 0, bid_volume: -7.5}
      offer_volume: 0
      bid_volume: -30
      cashflow: -825
    working: >
      The 13:20 declaration is the later, though listed first, so the reference level is 240 until 14:15 and then 280.
      Pair -1 takes 40 MW and then 50, -22.5 MWh; pair -2 takes 30 MW for a quarter of an hour, -7.5. -675 - 150 =
      -£825.

  - name: arl-1a-mel-with-no-time-counts-from-gate-closure
    origin: derived
    clause: "gb-mel-fpn:3.1.1"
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
        - {levels: [[14:00, 14:30, 240, 240]]}
        - {time: 12:59, levels: [[14:00, 14:30, 220, 220]]}
        - {time: 13:01, levels: [[14:15, 14:30, 210, 210]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -12.5}
      offer_volume: 0
      bid_volume: -12.5
      cashflow: -375
    working: >
      The untimed 240 counts from 13:00. It replaces the 220 of 12:59, and gives way from 14:15 to the 210 of 13:01.
      40 MW and then 10 MW, each for a quarter of an hour, make -12.5 MWh, at £30.

  - name: arl-1a-mel-crosses-fpn-between-points
    origin: derived
    clause: "gb-mel-fpn:3.1.1"
    readings: [BM-2]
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
          levels: [[14:00, 14:30, 250, 250]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 340, 260]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -20
      cashflow: -600
    working: >
      The MEL falls through 300 at 14:15. Until then the reference level is FPN: 50 MW, 12.5 MWh. After it the gap
      falls from 50 to 10 MW: 7.5 MWh. -20 x 30 = -£600.

  - name: arl-1a-previous-level-is-limited-by-the-new-mel
    origin: derived
    clause: "gb-mel-fpn:3.1.1"
    readings: [BM-2, BM-3, BM-4]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:10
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
      Acceptance 1 came before the MEL, so it runs from FPN to 260 uncapped, -20 MWh. Acceptance 2 saw the MEL, so it
      starts from 240, not 260, and takes -20 MWh in its own pair -1. All is at £30.

  - name: arl-1a-overlap-below-mel-is-not-counted-twice
    origin: derived
    clause: "gb-mel-fpn:3.1.1"
    readings: [BM-2, BM-3]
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
          levels: [[14:00, 14:30, 220, 220]]
        - number: 2
          time: 13:30
          levels: [[14:00, 14:30, 210, 210]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
        - {acceptance: 2, pair: -1, offer_volume: 0, bid_volume: -5}
      offer_volume: 0
      bid_volume: -15
      cashflow: -450
    working: >
      Acceptance 1 runs from the MEL of 240 to 220, -10 MWh. Acceptance 2 starts from 220, not from the MEL, and adds
      -5. All is in pair -1, at £30.

  - name: arl-1a-bottom-pair-stretches-when-the-reference-level-is-zero
    origin: derived
    clause: "gb-mel-fpn:3.1.2"
    readings: [BM-2]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 30, 30]]
      pairs:
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, -80, -80]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 0, 0]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -40}
      offer_volume: 0
      bid_volume: -40
      cashflow: -1200
    working: >
      The reference level of 0 replaces the FPN of 30 in deriving the ranges. So T3.4A.4 stretches pair -1 from -50 to
      -80, and no pair is created. -40 MWh x 30 = -£1,200.

  - name: arl-1a-acceptance-is-capped-at-mel
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-2]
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
          levels: [[14:00, 14:30, 200, 280]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -5}
      offer_volume: 0
      bid_volume: -5
      cashflow: -150
    working: >
      The ramp passes 240 at 14:15 and is capped there, so no offer arises. The bid is a triangle, 40 MW x 0.25 h / 2
      = 5 MWh, at £30.

  - name: arl-1a-later-acceptance-starts-from-the-capped-level
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-3, BM-4, BM-7]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 300, 300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
        - {number: -2, level: -100, offer_price: 25, bid_price: 20}
      acceptances:
        - number: 1
          time: 13:22
          levels: [[14:00, 14:30, 280, 280]]
        - number: 2
          time: 13:30
          levels: [[14:00, 14:30, 270, 270]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 240, 240]]}
        - {time: 13:25, levels: [[14:00, 14:30, 400, 400]]}
    expect:
      volumes:
        - {acceptance: 2, pair: -1, offer_volume: 10, bid_volume: 0}
        - {acceptance: 2, pair: -2, offer_volume: 5, bid_volume: 0}
      offer_volume: 15
      bid_volume: 0
      cashflow: 525
    working: >
      Acceptance 1 is capped at its reference level of 240 and has no volume. The MEL is then lifted, so acceptance 2
      has its pairs on FPN and rises from 240 to 270: 10 MW in pair -2 and 20 MW in pair -1. 5 x 25 + 10 x 40 = £525.

  - name: arl-1a-mel-at-or-above-fpn-does-not-cap
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-6]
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
          levels: [[14:00, 14:30, 340, 340]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:15, 300, 300], [14:15, 14:30, 320, 320]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}
      offer_volume: 20
      bid_volume: 0
      cashflow: 1200
    working: >
      FPN is never above the MEL, which equals it until 14:15 and is then 320. The full 40 MW counts: 20 MWh, at £60.

  - name: arl-1a-mel-above-fpn-caps
    origin: derived
    clause: "gb-mel-fpn:3.1.3"
    readings: [BM-6]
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
          levels: [[14:00, 14:30, 340, 340]]
      mel:
        - {time: 13:20, levels: [[14:00, 14:30, 320, 320]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 10, bid_volume: 0}
      offer_volume: 10
      bid_volume: 0
      cashflow: 600
    working: >
      The reference level is still the FPN of 300, but 340 is capped at 320. 20 MW is 10 MWh, at £60.

  - name: arl-1a-pairs-hang-from-mil
    origin: derived
    clause: "gb-mel-fpn:4.1.2"
    readings: [BM-2, BM-4]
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
          levels: [[14:00, 14:30, -160, -160]]
      mil:
        - {time: 13:29, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 15, bid_volume: 0}
      offer_volume: 40
      bid_volume: 0
      cashflow: 2700
    working: >
      The MIL came a minute before the acceptance, so the reference level is -240. Pair 1 runs from -240 to -190, 25
      MWh, and pair 2 takes the 30 MW up to -160, 15 MWh. 25 x 60 + 15 x 80 = £2,700.

  - name: arl-1a-mil-declared-at-the-acceptance-time-is-ignored
    origin: derived
    clause: "gb-mel-fpn:4.1.1"
    readings: [BM-4]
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
          levels: [[14:00, 14:30, -200, -200]]
      mil:
        - {time: 13:30, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 25, bid_volume: 0}
        - {acceptance: 1, pair: 2, offer_volume: 25, bid_volume: 0}
      offer_volume: 50
      bid_volume: 0
      cashflow: 3500
    working: >
      By item 3 the reference level is the FPN of -300. Pairs 1 and 2 take 25 MWh each. 25 x 60 + 25 x 80 = £3,500.

  - name: arl-1a-previous-level-is-limited-by-the-new-mil
    origin: derived
    clause: "gb-mel-fpn:4.1.1"
    readings: [BM-2, BM-3, BM-4]
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, -300, -300]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 2, level: 100, offer_price: 80, bid_price: 70}
        - {number: -1, level: -50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:10
          levels: [[14:00, 14:30, -260, -260]]
        - number: 2
          time: 13:30
          levels: [[14:00, 14:30, -200, -200]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 20, bid_volume: 0}
        - {acceptance: 2, pair: 1, offer_volume: 20, bid_volume: 0}
      offer_volume: 40
      bid_volume: 0
      cashflow: 2400
    working: >
      Acceptance 1 came before the MIL and runs from FPN to -260, 20 MWh. Acceptance 2 saw the MIL, so it starts from
      -240 and takes 20 MWh in its own pair 1. All is at £60.

  - name: arl-1a-acceptance-is-capped-at-mil
    origin: derived
    clause: "gb-mel-fpn:4.1.3"
    readings: [BM-2]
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
          levels: [[14:00, 14:30, -200, -280]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:30, -240, -240]]}
    expect:
      volumes:
        - {acceptance: 1, pair: 1, offer_volume: 5, bid_volume: 0}
      offer_volume: 5
      bid_volume: 0
      cashflow: 300
    working: >
      The ramp passes -240 at 14:15 and is held there, so no bid arises. The offer is a triangle, 40 MW x 0.25 h / 2 =
      5 MWh, at £60.

  - name: arl-1a-mil-at-or-below-fpn-does-not-cap
    origin: derived
    clause: "gb-mel-fpn:4.1.3"
    readings: [BM-6]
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
          levels: [[14:00, 14:30, -340, -340]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:15, -300, -300], [14:15, 14:30, -320, -320]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -20}
      offer_volume: 0
      bid_volume: -20
      cashflow: -600
    working: >
      FPN is never below the MIL, which equals it until 14:15 and is then -320. The full 40 MW counts: -20 MWh, at
      £30.

  - name: arl-1a-mil-below-fpn-caps
    origin: derived
    clause: "gb-mel-fpn:4.1.3"
    readings: [BM-6]
    under: BM-6=other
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
          levels: [[14:00, 14:30, -340, -340]]
      mil:
        - {time: 13:20, levels: [[14:00, 14:30, -320, -320]]}
    expect:
      volumes:
        - {acceptance: 1, pair: -1, offer_volume: 0, bid_volume: -10}
      offer_volume: 0
      bid_volume: -10
      cashflow: -300
    working: >
      The reference level is still the FPN of -300, but -340 is held at -320. 20 MW is -10 MWh, at £30.

  - name: arl-1a-mel-that-runs-backwards
    origin: derived
    clause: "gb-mel-fpn:3.1.1"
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
        - {time: 13:20, levels: [[14:30, 14:00, 240, 240]]}
    rejects: mel
    working: >
      The record runs from 14:30 back to 14:00.
