format: 1
rules:
  - id: gb-rr.quarter-hour
    title: Length of an activation
    clause: "3.1"
    summary: Each activation lasts a quarter of an hour.
    defines: quarter_hour
    formula: 15

  - id: gb-rr.quarters
    title: Quarter hours in the auction period
    clause: "3.1"
    summary: An auction covers one hour.
    defines: quarters
    formula: 4

  - id: gb-rr.lead-in
    title: Start of the baseline
    clause: 3.3.1
    summary: The FPN and the baseline are needed from half an hour before the auction period.
    defines: lead_in
    formula: 30
    cases:
      - {name: from-h-minus-30, origin: document, expect: 30}

  - id: gb-rr.half-ramp
    title: Reach of a standard ramp
    clause: 3.3.2
    summary: A standard ramp lasts ten minutes, half on each side of its boundary.
    defines: half_ramp
    formula: 5
    cases:
      - {name: five-minutes-each-side, origin: document, clause: [3.3.5, P8], expect: 5}

  - id: gb-rr.longest-initial-ramp
    title: Longest initial ramp
    clause: 3.3.3
    summary: The ramp to the first activation may last this long.
    defines: longest_initial_ramp
    formula: 30
    cases:
      - {name: thirty-minutes, origin: document, expect: 30}

  - id: gb-rr.hour-end
    title: End of the auction period
    clause: "3.1"
    summary: The end of the last quarter hour.
    defines: hour_end
    formula: hour + quarters * quarter_hour
    cases:
      - {name: nine-to-ten, origin: document, clause: 3.3.1, given: {hour: 09:00}, expect: 10:00}

  - id: gb-rr.boundaries
    title: Quarter-hour boundaries
    clause: 3.3.2
    summary: Both ends of the hour, and the three boundaries inside it.
    defines: boundaries
    formula: "[hour + n * quarter_hour for n in range(quarters + 1)]"
    cases:
      - {name: five-boundaries, origin: document, given: {hour: 09:00}, expect: [09:00, 09:15, 09:30, 09:45, 10:00]}

  - id: gb-rr.first-boundary
    title: Boundary of the initial ramp
    clause: 3.3.3
    summary: Where the first quarter hour with a non-zero activation starts.
    defines: first_boundary
    formula: first(boundaries[n] for n in range(quarters) if activations[n] != 0)
    cases:
      - name: after-an-idle-quarter
        origin: derived
        given: {boundaries: [09:00, 09:15, 09:30, 09:45, 10:00], activations: [0, -20, 30, 0]}
        expect: 09:15
        working: The second quarter hour is the first with an activation; its sign does not matter.

  - id: gb-rr.last-boundary
    title: Boundary of the final ramp
    clause: 3.3.4
    summary: Where the last quarter hour with a non-zero activation ends.
    defines: last_boundary
    formula: last([boundaries[n + 1] for n in range(quarters) if activations[n] != 0])
    cases:
      - name: before-an-idle-quarter
        origin: derived
        given: {boundaries: [09:00, 09:15, 09:30, 09:45, 10:00], activations: [0, 20, -30, 0]}
        expect: 09:45
        working: The third quarter hour, 09:30 to 09:45, is the last with an activation.
