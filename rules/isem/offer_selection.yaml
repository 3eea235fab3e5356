format: 1
symbols:
  so_flagged: {meaning: Whether an action on the unit was SO flagged in the period, type: boolean, default: false}
  niv_tagged: {meaning: Whether an action on the unit was NIV tagged in the period, type: boolean, default: false}
  non_energy: {meaning: Whether the period counts as non-energy for the unit, type: boolean}
  complex_for_pricing: {meaning: Whether imbalance pricing must use Complex offer data, type: boolean}
  complex_applies: {meaning: Whether settlement uses Complex offer data, type: boolean}
  in_force: {meaning: The submissions for the period in the order made, type: list of Submission}
  selected: {meaning: The submission that prices an order, type: Submission}

rules:
  - id: isem.non-energy
    title: Use for non-energy reasons
    clause: day2.topic2
    summary: An SO flag or a NIV tag anywhere in the period marks the whole of it.
    defines: non_energy
    formula: so_flagged or niv_tagged
    cases:
      - {name: tagged-only, origin: derived, given: {niv_tagged: true}, expect: true, working: Either is enough.}

  - id: isem.complex-by-timing
    title: Format by time of issue
    clause: day2.topic2
    summary: Complex if the instruction was issued before the gate closed on the period in which it takes effect.
    readings: IS-12
    defines: complex_for_pricing
    formula: issue_time < floor(effective_time, period_length) - gate_lead
    cases:
      - {name: before-the-gate, origin: derived, given: {issue_time: 08:59, effective_time: 10:20, gate_lead: 60}, expect: true, working: The gate for 10:00 closes at 09:00.}
      - {name: at-the-gate, origin: derived, given: {issue_time: 09:00, effective_time: 10:20, gate_lead: 60}, expect: false, working: 09:00 is not before 09:00.}

  - id: isem.complex-in-settlement
    title: Format in settlement
    clause: day2.topic2
    summary: As in pricing, and Complex for every order of a non-energy period.
    defines: complex_applies
    inputs: [issue_time, effective_time, gate_lead, non_energy]
    formula: non_energy or complex_for_pricing

  - id: isem.selected-offer
    title: The submission that prices an order
    clause: day2.topic2
    summary: Simple data where allowed, then the day's Complex data, then the default; the latest known when the order was issued.
    readings: IS-12
    defines: selected
    where:
      usable: |
        [s for wanted in ['default', 'complex'] + ([] if complex_applies else ['simple'])
         for s in in_force if s.format == wanted and s.known_from <= issue_time]
    requires:
      - that: len(usable) > 0
        field: offers
        else: >-
          unit {unit} has no {'complex or default ' if complex_applies else ''}offer for the period starting
          {period_start} that was submitted by {issue_time}
    formula: last(usable)
