format: 1
symbols:
  POPO: {meaning: The Periods of Physical Operation, type: list of Run}
  POMO: {meaning: The Periods of Market Operation, type: list of Run}
  ICPOPO: {meaning: Whether physical operation continues from the last Billing Period, type: boolean}
  ICPOMO: {meaning: Whether market operation continues from the last Billing Period, type: boolean}
  runs: {meaning: Periods of operation of one kind, type: list of Run}
  other_runs: {meaning: Those of the other kind, type: list of Run}
  continues: {meaning: Whether the first kind continues from the last Billing Period, type: boolean}
  other_continues: {meaning: Whether the other kind does, type: boolean}
  running: {meaning: The spans in which a profile is not zero, type: list of Run}
  touches: {meaning: The instants at which a profile touches zero, type: list of time}
  level_before: {meaning: The level just before the Billing Period, like: level}
  carried_over: {meaning: Whether a profile is on at both sides of the Billing Period's start, type: boolean}
  k: {meaning: "A period of operation's place, from 0", type: integer, valid: {min: 0}, typical: [0, 2]}
  first_start_unmatched: {meaning: Whether initial conditions make the first start an extra one, type: boolean}
  unmatched_start: {meaning: Whether a start has no counterpart in the other kind of operation, type: boolean}

records:
  Run:
    meaning: A period of physical or of market operation.
    fields:
      time_from: {like: time}
      time_to: {like: time}

rules:
  - id: isem.touches
    title: Touching zero
    clause: [day2.topic1, day2.topic8]
    summary: The instants at which a profile comes to zero and at once leaves it on the same side.
    readings: IS-20
    defines: touches
    where:
      pieces: segments(power)
    formula: |
      [b.time_from for n in range(1, len(pieces)) for a in [pieces[n - 1]] for b in [pieces[n]]
       if (a.level_to == 0 or b.level_from == 0)
       and (a.level_from if a.level_to == 0 else a.level_to) * (b.level_to if b.level_from == 0 else b.level_from) > 0]

  - id: isem.running
    title: Periods of operation
    clause: day2.topic8
    summary: >
      The spans in which a profile is not zero, cut at the Billing Period's ends. Touching zero ends a run, however
      briefly; passing through it between pumping and generating does not.
    readings: IS-20
    defines: running
    where:
      inside: during(power, billing_start, billing_end)
      instants: touches(power=inside)
    formula: |
      [Run(time_from=cuts[n], time_to=cuts[n + 1])
       for s in spans_where(abs(inside) > 0)
       for cuts in [[s.time_from] + [t for t in instants if s.time_from < t < s.time_to] + [s.time_to]]
       for n in range(len(cuts) - 1)]
    cases:
      - name: on-off-and-pumping
        origin: derived
        readings: IS-20
        given: {billing_start: 10:00, billing_end: 12:00, power: [[09:00, 10:20, 80, 0], [10:20, 11:00, 0, 0], [11:00, 13:00, -50, -50]]}
        expect: [{time_from: 10:00, time_to: 10:20}, {time_from: 11:00, time_to: 12:00}]
        working: The profile is zero only from 10:20 to 11:00.
      - name: touching-zero-and-passing-through-it
        origin: derived
        readings: IS-20
        given:
          billing_start: 10:00
          billing_end: 12:00
          power: [[10:00, 10:20, 80, 0], [10:20, 10:40, 0, 60], [10:40, 11:00, 60, 0], [11:00, 11:30, 0, -50], [11:30, 12:00, 0, -20]]
        expect: [{time_from: 10:00, time_to: 10:20}, {time_from: 10:20, time_to: 11:30}, {time_from: 11:30, time_to: 12:00}]
        working: At 10:20 and 11:30 the profile comes to zero and leaves on the same side. At 11:00 it passes through.
      - name: no-level-between-two-runs
        origin: derived
        given: {billing_start: 10:00, billing_end: 12:00, power: [[10:00, 10:20, 80, 0], [11:00, 12:00, 0, 60]]}
        expect: [{time_from: 10:00, time_to: 10:20}, {time_from: 11:00, time_to: 12:00}]
        working: There is one fall to zero and one rise from it.

  - id: isem.initial-condition
    title: Initial condition
    clause: day2.topic8
    summary: On if the profile is not zero on either side of the Billing Period's start.
    defines: carried_over
    formula: level_before != 0 and just_after(power, billing_start) != 0

  - id: isem.physical-operation
    title: Periods of Physical Operation
    clause: day2.topic8
    summary: From the final dispatch profile.
    defines: POPO
    formula: running(power=actual)

  - id: isem.market-operation
    title: Periods of Market Operation
    clause: day2.topic8
    summary: From the FPN.
    defines: POMO
    formula: running(power=FPN)

  - id: isem.market-initial-condition
    title: Initial condition of market operation
    clause: day2.topic8
    summary: With no notification just before the Billing Period, the FPN is taken not to step at its start.
    readings: IS-15
    defines: ICPOMO
    where:
      before: during(FPN, billing_start - period_length, billing_start)
    decision:
      - when: not empty(before) and end(before) == billing_start
        then: carried_over(power=FPN, level_before=just_before(FPN, billing_start))
      - otherwise: carried_over(power=FPN, level_before=just_after(FPN, billing_start))

  - id: isem.physical-initial-condition
    title: Initial condition of physical operation
    clause: day2.topic8
    summary: The level before comes from earlier instructions, or the last instructed level, or else the FPN.
    readings: IS-15
    defines: ICPOPO
    decision:
      - when: horizon_start < billing_start
        then: carried_over(power=actual, level_before=just_before(actual, billing_start))
      - when: registration.initial_level is not None
        then: carried_over(power=actual, level_before=registration.initial_level)
      - otherwise: ICPOMO and just_after(actual, billing_start) != 0

  - id: isem.first-start
    title: The first start of a Billing Period
    clause: day2.topic8
    summary: It is an extra start if only the other kind of operation carried over.
    readings: IS-21
    defines: first_start_unmatched
    inputs: [runs, other_runs, continues, other_continues]
    formula: other_continues and not continues

  - id: isem.unmatched-start
    title: An extra start
    clause: day2.topic8
    summary: >
      A start is extra if its run meets none of the other kind, or meets one that an earlier run has met. Extra
      physical starts may be payable, and extra market starts recoverable.
    defines: unmatched_start
    where:
      met: "[r for r in other_runs if r.time_from < runs[k].time_to and runs[k].time_from < r.time_to]"
    decision:
      - {when: k == 0 and continues, then: "False"}
      - {when: len(met) == 0, then: "True"}
      - {when: k == 0, then: first_start_unmatched()}
      - otherwise: first(met).time_from < runs[k - 1].time_to
