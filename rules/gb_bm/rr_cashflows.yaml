format: 1
rules:
  - id: gb-bm.quarter-hour
    title: Length of an activation
    clause: T3.9
    summary: An RR Activation lasts a quarter of an hour.
    defines: quarter_hour
    formula: 0.25

  - id: gb-bm.rr-activation-volume
    title: RR Activation Volume
    clause: T3.9
    summary: The energy of a quarter hour's activation.
    defines: RRAV
    formula: activated * quarter_hour
    cases:
      - {name: downward, origin: derived, given: {activated: -52.5}, expect: -13.125, working: -52.5 / 4}

  - id: gb-bm.rr-quarter-cashflow
    title: Quarter-hour RR cashflow
    clause: T3.11A
    summary: The activation's volume at its price, with no adjustment for losses.
    defines: CCR
    formula: RRAV * RRAP
    cases:
      - {name: upward, origin: derived, given: {RRAV: 25, RRAP: 61.2}, expect: 1530, working: 25 × 61.2}

  - id: gb-bm.rr-cashflow
    title: Period RR cashflow
    clause: T3.11B
    summary: Adds the cashflows of the period's quarter hours.
    defines: CRR
    formula: |
      sum(CCR(RRAV=RRAV(activated=a.activated), RRAP=a.RRAP)
          for a in rr_activations if period_start <= a.start and a.start < period_end)
    cases:
      - name: up-then-down
        origin: derived
        given:
          period_start: 10:00
          period_end: 10:30
          rr_activations:
            - {start: 09:45, activated: 8, RRAP: 50}
            - {start: 10:00, activated: 100, RRAP: 60}
            - {start: 10:15, activated: -40, RRAP: 35}
            - {start: 10:30, activated: 4, RRAP: 50}
        expect: 1150
        working: 25 × 60 - 10 × 35. The other two belong to other periods.
