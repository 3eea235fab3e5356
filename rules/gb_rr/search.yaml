format: 1
rules:
  - id: gb-rr.short-candidates
    title: The ten short candidates
    clause: [3.3.2, P4]
    summary: From t-1 to t, growing by a minute at the end and then at the start, up to t-5 to t+5.
    defines: short_candidates
    formula: |
      [Candidate(t0=t - before, t1=t + after)
       for before in range(time_step, half_ramp + time_step)
       for after in [before - time_step, before]]
    cases:
      - name: figure-21
        origin: document
        clause: 3.3.2
        given: {t: 14:30}
        expect:
          [{t0: 14:29, t1: 14:30}, {t0: 14:29, t1: 14:31}, {t0: 14:28, t1: 14:31}, {t0: 14:28, t1: 14:32},
           {t0: 14:27, t1: 14:32}, {t0: 14:27, t1: 14:33}, {t0: 14:26, t1: 14:33}, {t0: 14:26, t1: 14:34},
           {t0: 14:25, t1: 14:34}, {t0: 14:25, t1: 14:35}]

  - id: gb-rr.initial-candidates
    title: Candidates for a slow initial ramp
    clause: [3.3.3, P5]
    summary: Each ends at t+5 and starts a minute earlier than the last, from t-6 back to t-25.
    defines: initial_candidates
    formula: |
      [Candidate(t0=t - before, t1=t + half_ramp)
       for before in range(half_ramp + time_step, longest_initial_ramp - half_ramp + time_step)]
    cases:
      - name: t-minus-6-to-t-minus-25
        origin: document
        clause: 3.3.3
        given: {t: 14:30}
        expect:
          [{t0: 14:24, t1: 14:35}, {t0: 14:23, t1: 14:35}, {t0: 14:22, t1: 14:35}, {t0: 14:21, t1: 14:35},
           {t0: 14:20, t1: 14:35}, {t0: 14:19, t1: 14:35}, {t0: 14:18, t1: 14:35}, {t0: 14:17, t1: 14:35},
           {t0: 14:16, t1: 14:35}, {t0: 14:15, t1: 14:35}, {t0: 14:14, t1: 14:35}, {t0: 14:13, t1: 14:35},
           {t0: 14:12, t1: 14:35}, {t0: 14:11, t1: 14:35}, {t0: 14:10, t1: 14:35}, {t0: 14:09, t1: 14:35},
           {t0: 14:08, t1: 14:35}, {t0: 14:07, t1: 14:35}, {t0: 14:06, t1: 14:35}, {t0: 14:05, t1: 14:35}]

  - id: gb-rr.workable-ramp
    title: The first candidate that works
    clause: [3.3.2, 3.3.3, 3.2.1]
    summary: Tests candidates in turn, and stops at the first that reaches its level.
    defines: workable_ramp
    inputs: [candidates, P, t, hour, run_up, run_down]
    procedure:
      steps:
        - For each candidate in turn, find the level that it must reach.
        - Test it from each level at which it may start.
        - Give the first ramp that is accepted, or None.
      calls: [y1, start_levels, accepted_ramp]
    invariants:
      - says: the ramp has the times of one of the candidates
        that: |
          workable_ramp is None
          or any(c.t0 == start(workable_ramp) and c.t1 == end(workable_ramp) for c in candidates)
    cases:
      - name: red-then-green
        origin: document
        clause: "3.2"
        given:
          candidates: [{t0: 14:15, t1: 14:35}, {t0: 14:14, t1: 14:35}, {t0: 14:13, t1: 14:35}]
          P: [[14:08, 14:18, 300, 175], [14:18, 14:25, 175, 175], [14:25, 14:30, 175, 237.5],
              [14:30, 14:33, 377.5, 415], [14:33, 14:45, 415, 415]]
          t: 14:30
          hour: 14:00
          run_up: {rates: [12.5, 3, 11], elbows: [330, 345]}
          run_down: {rates: [1], elbows: []}
        expect: [[14:14, 14:22:24, 225, 330], [14:22:24, 14:27:24, 330, 345], [14:27:24, 14:35, 345, 415]]
