format: 1
symbols:
  earlier_output: {meaning: Each unit's output in the period before each period, type: list of list of variable, unit: MW}
  earlier_range: {meaning: Each unit's limits in the period before each period, type: list of list of Range}
  start_output: {meaning: "The most that a unit gives if it starts in each period, or else zero", type: list of list of variable, unit: MW}

records:
  Range:
    meaning: The outputs that a unit can have while on
    fields:
      lowest: {meaning: The least, unit: MW}
      highest: {meaning: The greatest, unit: MW}

rules:
  - id: commitment.output
    title: Output
    summary: A unit's average output over a period.
    defines: output
    variable: {of: unit_dynamics, for: [u in fleet, t in u.periods], unit: MW, tolerance: 0.001, at: &where "{u.name} in period {t.h + 1}{t.dated}"}

  - id: commitment.earlier-output
    title: Output one period earlier
    summary: The first period looks back to the initial state.
    defines: earlier_output
    formula: |
      [[output[u.n][t.h - 1] if t.h > 0 else u.initial_output for t in u.periods] for u in fleet]

  - id: commitment.earlier-range
    title: Limits one period earlier
    summary: Before the first period, the output is already settled.
    defines: earlier_range
    formula: |
      [[Range(lowest=u.periods[t.h - 1].lowest, highest=u.periods[t.h - 1].highest) if t.h > 0
        else Range(lowest=u.initial_output, highest=u.initial_output)
        for t in u.periods] for u in fleet]

  - id: commitment.start-output
    title: Greatest output on starting
    summary: The limit for the kind of start, within the unit's greatest output.
    defines: start_output
    formula: |
      [[sum(min(t.start_limits[k], t.highest) * started_as[u.n][t.h][k] for k in range(len(u.starts)))
        if len(t.start_limits) > 0 else t.highest * started[u.n][t.h]
        for t in u.periods] for u in fleet]

  - id: commitment.lowest-output
    title: Least output
    summary: At least its minimum while on, and zero while off.
    defines: above_lowest
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods
      that: output[u.n][t.h] >= t.lowest * on[u.n][t.h]
      at: *where

  - id: commitment.highest-output
    title: Greatest output
    summary: At most its maximum while on, and zero while off.
    defines: below_highest
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods
      that: output[u.n][t.h] <= t.highest * on[u.n][t.h]
      at: *where

  - id: commitment.start-limit
    title: Output on starting
    summary: In the first period of a run, output is within the limit for the kind of start.
    defines: within_start_limit
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods if any(limit < t.highest for limit in t.start_limits)
      that: output[u.n][t.h] <= t.highest * (on[u.n][t.h] - started[u.n][t.h]) + start_output[u.n][t.h]
      at: *where

  - id: commitment.stop-limit
    title: Output before stopping
    summary: In the last period of a run, output is within the stop limit.
    defines: within_stop_limit
    constraint:
      of: unit_dynamics
      for: |
        u in fleet for t in u.periods for before in [earlier_range[u.n][t.h]]
        if t.stop_limit is not None and t.stop_limit < before.highest
      that: |
        earlier_output[u.n][t.h]
          <= before.highest * (was_on[u.n][t.h] - stopped[u.n][t.h]) + t.stop_limit * stopped[u.n][t.h]
      at: "{u.name} before period {t.h + 1}{t.dated}"

  - id: commitment.ramp-up
    title: Ramp up
    summary: Within a run, output rises by no more than the ramp. A start or a stop has its own limit instead.
    defines: within_ramp_up
    constraint:
      of: unit_dynamics
      for: |
        u in fleet for t in u.periods for before in [earlier_range[u.n][t.h]]
        if t.ramp_up is not None and t.ramp_up < t.highest - before.lowest
      that: |
        output[u.n][t.h] - earlier_output[u.n][t.h]
          <= t.ramp_up * (on[u.n][t.h] - started[u.n][t.h]) + start_output[u.n][t.h] - before.lowest * stopped[u.n][t.h]
      at: *where

  - id: commitment.ramp-down
    title: Ramp down
    summary: Within a run, output falls by no more than the ramp. A start or a stop has its own limit instead.
    defines: within_ramp_down
    constraint:
      of: unit_dynamics
      for: |
        u in fleet for t in u.periods for before in [earlier_range[u.n][t.h]]
        if t.ramp_down is not None and t.ramp_down < before.highest - t.lowest
      that: |
        earlier_output[u.n][t.h] - output[u.n][t.h]
          <= t.ramp_down * (on[u.n][t.h] - started[u.n][t.h]) - t.lowest * started[u.n][t.h]
             + (before.highest if t.stop_limit is None else min(t.stop_limit, before.highest)) * stopped[u.n][t.h]
      at: *where
