format: 1
rules:
  - id: gb-bm.issue-order
    title: Order of acceptances
    clause: [T3.4.1, "gb-rr-schedule:1.4.1"]
    summary: By time of issue, and then by number. An RR Schedule comes before a BOA issued exactly at Gate Closure.
    readings: [BM-1, BM-10]
    defines: issued
    formula: "sorted(acceptances, key=lambda a: (a.time, 0 if a.rr_schedule else 1, a.number))"
    cases:
      - name: schedule-before-a-boa-at-gate-closure
        origin: derived
        readings: BM-10
        given:
          acceptances:
            - {number: 1, time: 09:00, levels: []}
            - {number: 2, time: 09:00, levels: [], rr_schedule: true}
            - {number: 3, time: 08:59, levels: []}
        expect: [{number: 3}, {number: 2}, {number: 1}]
        working: Number 3 is earliest. Of the two at 09:00, the schedule is first.

  - id: gb-bm.instructed
    title: An acceptance's own levels
    clause: T3.4.2
    summary: Straight between its own points, as far as they lie in the period.
    readings: BM-8
    defines: instructed
    formula: during(joined(boa.levels), start(FPN), end(FPN))
    cases:
      - name: cut-and-bridged
        origin: derived
        readings: BM-8
        given:
          FPN: [[10:00, 10:30, 100, 100]]
          boa: {number: 1, time: 09:40, levels: [[09:50, 10:06, 50, 66], [10:08, 10:10, 30, 30]]}
        expect: [[10:00, 10:06, 60, 66], [10:06, 10:08, 66, 30], [10:08, 10:10, 30, 30]]
        working: It rises 1 MW a minute, so it is at 60 when the period starts. A line bridges its gap.

  - id: gb-bm.layers
    title: The levels that are settled
    clause: T3.4.2
    summary: What counts of each acceptance, in order of issue.
    defines: layers
    formula: "[counted(boa=a) for a in issued]"

  - id: gb-bm.acceptance-level
    title: Acceptance level
    clause: T3.4.2
    summary: >
      The level once `count` acceptances have been issued. Outside an acceptance's own points the level is whatever it
      was before, and at first the FPN.
    defines: qA
    formula: overlay([FPN] + [layers[k] for k in range(count)])
    cases:
      - name: falls-back-to-the-earlier-acceptance
        origin: derived
        given:
          FPN: [[10:00, 10:30, 100, 100]]
          count: 2
          layers: [[[10:00, 10:20, 60, 80]], [[10:04, 10:10, 20, 30]], [[10:00, 10:30, 0, 0]]]
        expect: [[10:00, 10:04, 60, 64], [10:04, 10:10, 20, 30], [10:10, 10:20, 70, 80], [10:20, 10:30, 100, 100]]
        working: The first rises 1 MW a minute. The second replaces it from 10:04 to 10:10. The third is not yet issued.

  - id: gb-bm.moves
    title: What each acceptance changes
    clause: [T3.4.2, T3.6, "gb-rr-schedule:1.4.1"]
    summary: Pairs each acceptance's level with the one before it, which may be that of an RR Schedule or Instruction.
    defines: moves
    where:
      levels: "[qA(count=k) for k in range(len(issued) + 1)]"
    formula: "[Move(acceptance=issued[k], qA_before=levels[k], qA=levels[k + 1]) for k in range(len(issued))]"
