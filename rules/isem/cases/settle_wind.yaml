format: 1
# Levels and times are chosen; areas are in MW min, and 60 of those make a MWh.
calculation: isem.settle
cases:
  - name: wind-nested
    origin: derived
    clause: day2.topic5
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: &prices [{period_start: 10:00, price: 50, PCURL: 30}]
      units: &units [{unit: G, kind: wind, capacity: 100}]
      trades: &trades [{unit: G, time_from: 10:00, time_to: 11:00, qT: 100}]
      notifications: &notifications [{unit: G, time_from: 10:00, time_to: 11:00, level_from: 100, level_to: 100}]
      instructions:
        - {unit: G, code: LOCL, issue_time: 10:05, effective_time: 10:05, level: 70}
        - {unit: G, code: CURL, issue_time: 10:10, effective_time: 10:10, level: 40}
        - {unit: G, code: CRLO, issue_time: 10:20, effective_time: 10:20}
        - {unit: G, code: LCLO, issue_time: 10:25, effective_time: 10:25}
      meters: [{unit: G, period_start: 10:00, QM: 35}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: LOCL, effective_time: 10:05}
        - {unit: G, period_start: 10:00, order: 2, code: CURL, effective_time: 10:10}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -10, QABCURL: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -5, QABCURL: -5}
      statement: [{unit: G, CIMB: -750, CDISCOUNT: 500, CCURL: 100, CUNIMB: 0, total: -150}]
    working: >
      The constraint takes 30 MW for 20 minutes, and the curtailment 30 MW more for 10. Only the curtailed 5 MWh is paid
      back, at 30.

  - name: wind-overlapping
    origin: derived
    clause: day2.topic5
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      trades: *trades
      notifications: *notifications
      instructions:
        - {unit: G, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 70}
        - {unit: G, code: CURL, issue_time: 10:10, effective_time: 10:10, level: 40}
        - {unit: G, code: LCLO, issue_time: 10:20, effective_time: 10:20}
        - {unit: G, code: CRLO, issue_time: 10:25, effective_time: 10:25}
      meters: &meters [{unit: G, period_start: 10:00, QM: 30}]
      unit_periods: [{unit: G, period_start: 10:00, PCURL: 35}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -10, QABCURL: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -10, QABCURL: -10}
      statement: [{unit: G, CCURL: 150, total: -350}]
    working: >
      The constraint takes 30 × 20. The curtailment takes 30 × 10, and then 60 × 5 once the constraint has closed. The
      unit's own PCURL of 35 applies.

  - name: wind-updated-before-closing
    origin: derived
    clause: day2.topic5
    given:
      billing_start: 10:00
      billing_end: 11:00
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50, PCURL: 30}, {period_start: 10:30, price: 50, PCURL: 30}]
      units: *units
      trades: *trades
      notifications: *notifications
      instructions:
        - {unit: G, code: LOCL, issue_time: 10:00, effective_time: 10:00, level: 60}
        - {unit: G, code: CURL, issue_time: 10:10, effective_time: 10:10, level: 40}
        - {unit: G, code: LOCL, issue_time: 10:20, effective_time: 10:20, level: 80}
        - {unit: G, code: LCLO, issue_time: 10:40, effective_time: 10:40}
        - {unit: G, code: CRLO, issue_time: 10:50, effective_time: 10:50}
      meters: [{unit: G, period_start: 10:00, QM: 70/3}, {unit: G, period_start: 10:30, QM: 30}]
    expect:
      period_orders:
        - {unit: G, period_start: 10:00, order: 1, code: LOCL, effective_time: 10:00}
        - {unit: G, period_start: 10:00, order: 2, code: CURL, effective_time: 10:10}
        - {unit: G, period_start: 10:30, order: 1, code: LOCL, effective_time: 10:00}
        - {unit: G, period_start: 10:30, order: 2, code: CURL, effective_time: 10:10}
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -50/3, QABCURL: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -10, QABCURL: -10}
        - {unit: G, period_start: 10:30, order: 1, band: 1, QAO: 0, QAB: -10/3, QABCURL: 0}
        - {unit: G, period_start: 10:30, order: 2, band: 1, QAO: 0, QAB: -50/3, QABCURL: -50/3}
      periods: [{unit: G, period_start: 10:00, QD: 70/3}, {unit: G, period_start: 10:30, QD: 30}]
    working: >
      The second LOCL opens no order, and what it frees becomes curtailment. The constraint takes 40 × 20 + 20 × 10,
      then 20 × 10. The curtailment takes 20 × 10 + 40 × 10, then 40 × 10 + 60 × 10.

  - name: wind-instructions-at-one-time
    origin: derived
    clause: day2.topic5
    readings: IS-16
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      trades: *trades
      notifications: *notifications
      instructions:
        - {unit: G, code: CURL, issue_time: 09:40, effective_time: 09:40, level: 40}
        - {unit: G, code: LOCL, issue_time: 09:40, effective_time: 09:40, level: 70}
      meters: [{unit: G, period_start: 10:00, QM: 20}]
    expect:
      accepted:
        - {unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -15, QABCURL: 0}
        - {unit: G, period_start: 10:00, order: 2, band: 1, QAO: 0, QAB: -15, QABCURL: -15}
    working: >
      Both are still open from before the Billing Period. The constraint goes first and takes 30 MW, and the curtailment
      30 MW more.

  - name: wind-limit-above-the-fpn
    origin: derived
    clause: day2.topic5
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      trades: *trades
      notifications: [{unit: G, time_from: 10:00, time_to: 10:30, level_from: 40, level_to: 100}]
      instructions: [{unit: G, code: CURL, issue_time: 10:00, effective_time: 10:00, level: 70}]
      meters: *meters
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -3.75, QABCURL: -3.75}]
      periods: [{unit: G, period_start: 10:00, QD: 31.25}]
    working: >
      The limit bites only from 10:15, in a triangle of 30 × 15 / 2. The FPN is 35 MWh.

  - name: wind-curtailment-issued-before-the-constraint
    origin: derived
    clause: day2.topic5
    readings: IS-16
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: *prices
      units: *units
      trades: *trades
      notifications: *notifications
      instructions:
        - {unit: G, code: LOCL, issue_time: 09:58, effective_time: 10:00, level: 70}
        - {unit: G, code: CURL, issue_time: 09:55, effective_time: 10:00, level: 40}
      meters: [{unit: G, period_start: 10:00, QM: 20}]
    expect:
      accepted: [{unit: G, period_start: 10:00, order: 1, band: 1, QAO: 0, QAB: -30, QABCURL: -30}]
    working: >
      The curtailment was issued first and takes all 60 MW, which leaves the constraint nothing.
