format: 1
rules:
  - id: gb-bm.issue-order
    title: Order of acceptances
    clause: T3.4.1
    summary: By time of issue, and then by number.
    readings: BM-1
    defines: issued
    formula: "sorted(acceptances, key=lambda a: (a.time, a.number))"

  - id: gb-bm.acceptance-level
    title: Acceptance level
    clause: T3.4.2
    summary: >
      The level once `count` acceptances have been issued. Each is straight between its own points; outside them the
      level is whatever it was before, and at first the FPN.
    readings: BM-8
    defines: qA
    formula: overlay([FPN] + [during(joined(issued[k].levels), start(FPN), end(FPN)) for k in range(count)])
    cases:
      - name: falls-back-to-the-earlier-acceptance
        origin: derived
        readings: BM-8
        given:
          FPN: [[10:00, 10:30, 100, 100]]
          count: 2
          issued:
            - {number: 1, time: 09:40, levels: [[09:50, 10:20, 50, 80]]}
            - {number: 2, time: 09:50, levels: [[10:04, 10:06, 20, 20], [10:08, 10:10, 30, 30]]}
        expect:
          [[10:00, 10:04, 60, 64], [10:04, 10:06, 20, 20], [10:06, 10:08, 20, 30], [10:08, 10:10, 30, 30],
           [10:10, 10:20, 70, 80], [10:20, 10:30, 100, 100]]
        working: Number 1 rises 1 MW a minute. Number 2 replaces it from 10:04 to 10:10, its gap bridged.

  - id: gb-bm.moves
    title: What each acceptance changes
    clause: [T3.4.2, T3.6]
    summary: Pairs each acceptance's level with the one before it.
    defines: moves
    where:
      levels: "[qA(count=k) for k in range(len(issued) + 1)]"
    formula: "[Move(acceptance=issued[k], qA_before=levels[k], qA=levels[k + 1]) for k in range(len(issued))]"
