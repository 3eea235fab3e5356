format: 1
rules:
  - id: gb-rr.schedule
    title: RR Schedule
    clause: ["3.1", "3.3"]
    summary: One BM Unit's RR Schedule for one auction hour.
    inputs: [hour, gate_closure, activations, run_up, run_down, fpn, acceptances, rr_instructions]
    outputs: [schedule]
    details: [baseline, ramps, scheduled_energy]
    where:
      gaps: segments(uncovered(fpn, hour - lead_in, hour_end))
    requires:
      - that: floor(hour, quarters * quarter_hour) == hour
        field: hour
        else: "{hour} is not the start of an hour"
      - that: gate_closure < hour
        field: gate_closure
        else: must be before the hour, {hour}
      - that: len(activations) == quarters
        field: activations
        else: needs {quarters} values, one for each quarter hour, not {len(activations)}
      - for: n in range(1, len(run_up.elbows))
        that: run_up.elbows[n - 1] < run_up.elbows[n]
        field: run_up.elbows
        else: are out of order; they must rise, but {run_up.elbows[n]} follows {run_up.elbows[n - 1]}
      - for: n in range(1, len(run_down.elbows))
        that: run_down.elbows[n - 1] > run_down.elbows[n]
        field: run_down.elbows
        else: are out of order; they must fall, but {run_down.elbows[n]} follows {run_down.elbows[n - 1]}
      - that: len(gaps) == 0
        field: fpn
        else: >
          has a gap from {first(gaps).time_from} to {first(gaps).time_to};
          it must cover {hour - lead_in} to {hour_end}
      - for: n in range(len(rr_instructions))
        that: not empty(rr_instructions[n].levels)
        field: rr_instructions[{n}].levels
        else: is empty, so the instruction has no final level

    # Where section 3 overrides a principle, the invariant says so and claims only what is left.
    invariants:
      - says: the schedule has no gap, and starts no earlier than the longest initial ramp
        clause: "3.1"
        that: |
          empty(schedule)
          or (empty(uncovered(schedule, start(schedule), end(schedule)))
              and start(schedule) >= hour + half_ramp - longest_initial_ramp)
      - says: >
          an activation is delivered in full through its central five minutes, to within rounding, unless rounding
          moves an FPN point that is not on a minute
        clause: P1
        for: |
          n in range(quarters)
          if activations[n] != 0
          if all(floor(s.time_from, time_step) == s.time_from for s in segments(fpn))
          for required in [during(fpn + activations[n], boundaries[n] + half_ramp, boundaries[n + 1] - half_ramp)]
        that: |
          empty(uncovered(schedule, start(required), end(required)))
          and always(abs(schedule - required) <= level_step / 2)
      - says: a ramp that starts before the hour starts on the baseline; inside it, Appendix 2 uses the FPN instead
        clause: P3
        for: r in ramps for t0 in [start(r.unrounded)] if start(baseline) < t0 < hour
        that: just_after(r.unrounded, t0) in [just_after(baseline, t0), just_before(baseline, t0)]
      - says: >
          a ramp that ends after the hour ends on the constant baseline; one that ends sooner may be cut short by a jump
        clause: [P3, P7]
        for: r in ramps if end(r.unrounded) > hour_end
        that: just_before(r.unrounded, end(r.unrounded)) == level_after_hour
      - says: a short ramp lasts ten minutes at most, and is symmetric to within a minute
        clause: P4
        for: r in ramps if r.step == 2
        that: |
          r.t - start(r.levels) <= half_ramp
          and 0 <= (r.t - start(r.levels)) - (end(r.levels) - r.t) <= time_step
      - says: no ramp but a straight one is faster than the declared rates, until it is rounded
        clause: [P4, P5, P6]
        for: |
          r in ramps if r.step != 5
          for s in segments(r.unrounded)
          for direction in [direction(y0=s.level_from, y1=s.level_to)]
          for ramp_rates in [ramp_rates()]
        that: |
          abs(s.level_to - s.level_from)
          <= (s.time_to - s.time_from) * ramp_rates.rates[elbows_behind(y0=s.level_from)]
      - says: an initial ramp that is not short ends five minutes into its quarter hour, and lasts 30 minutes at most
        clause: P5
        for: r in ramps if r.step != 2 and r.t == first_boundary()
        that: end(r.levels) == r.t + half_ramp and end(r.levels) - start(r.levels) <= longest_initial_ramp
      - says: a final ramp that is not short starts five minutes before its boundary, and is never straight
        clause: P6
        for: r in ramps if r.step != 2 and r.t == last_boundary()
        that: r.step == 4 and start(r.levels) == r.t - half_ramp
      - says: any other ramp that is not short is one straight line of ten minutes
        clause: P8
        for: r in ramps if r.step != 2 and r.t not in [first_boundary(), last_boundary()]
        that: len(segments(r.levels)) == 1 and start(r.levels) == r.t - half_ramp and end(r.levels) == r.t + half_ramp

    cases:
      - name: section-3-2-example
        origin: derived
        clause: "3.2"
        readings: RR-5
        given:
          hour: 14:00
          gate_closure: 13:00
          activations: [0, 0, 140, 140]
          run_up: {rates: [12.5, 3, 11], elbows: [330, 345]}
          run_down: {rates: [35], elbows: []}
          fpn: [[13:30, 14:08, 300, 300], [14:08, 14:18, 300, 175], [14:18, 14:25, 175, 175],
                [14:25, 14:33, 175, 275], [14:33, 15:00, 275, 275]]
        expect:
          schedule:
            [[13:59, 14:08, 300, 300], [14:08, 14:14, 300, 225],
             [14:14, 14:22, 225, 330], [14:22, 14:27, 330, 345], [14:27, 14:35, 345, 415],
             [14:35, 14:58, 415, 415], [14:58, 15:02, 415, 275]]
        working: >
          The three rows from 14:14 are the document's own, and displace the ramp at 14:15. The run-down rate is
          chosen: 140 MW at 35 MW/min takes four minutes, t-2 to t+2.
      - name: principle-4-example
        origin: derived
        clause: 3.3.2
        readings: RR-5
        given:
          hour: 09:00
          gate_closure: 08:00
          activations: [100, 80, 80, 80]
          run_up: {rates: [10], elbows: []}
          run_down: {rates: [5], elbows: []}
          fpn: [[08:30, 10:00, 20, 20]]
        expect:
          schedule:
            [[08:55, 09:05, 20, 120], [09:05, 09:13, 120, 120], [09:13, 09:17, 120, 100],
             [09:17, 09:55, 100, 100], [09:55, 10:11, 100, 20]]
        working: >
          The run-down from 09:13 to 09:17 is the document's own. 100 MW at 10 MW/min takes ten minutes, and the
          last 80 MW at 5 MW/min takes sixteen from 09:55.
