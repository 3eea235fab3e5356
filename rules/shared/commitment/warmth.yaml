format: 1
symbols:
  colder_can_pay: {meaning: Whether a colder start is ever cheaper or less limited than a warmer one, type: list of boolean}

rules:
  - id: commitment.started-as
    title: Kind of start
    summary: 1 for the state of warmth from which a unit starts.
    defines: started_as
    variable:
      of: unit_dynamics
      for: [u in fleet, t in u.periods, kind in u.starts]
      min: 0
      max: 1
      at: &where "{u.name} in period {t.h + 1}{t.dated}"

  - id: commitment.one-kind-of-start
    title: One kind of start
    summary: Each start is of one kind.
    defines: one_kind
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods
      that: sum(started_as[u.n][t.h]) == started[u.n][t.h]
      at: *where

  - id: commitment.warm-enough
    title: No warmer than its time off
    summary: Any start but the coldest needs a stop in its own span of time before.
    defines: warm_enough
    constraint:
      of: unit_dynamics
      for: |
        u in fleet for k in range(len(u.starts) - 1) for t in u.periods
        if u.initially_on or t.h + u.initial_periods >= u.starts[k + 1].after
      that: |
        started_as[u.n][t.h][k] <= sum(
          stopped[u.n][t.h - off]
          for off in range(max(u.starts[k].after, u.min_off), min(u.starts[k + 1].after, t.h + 1)))
      at: *where

  - id: commitment.colder-can-pay
    title: Units that would rather start cold
    summary: Any other unit takes the warmest start that it can, so needs no constraint to make it.
    defines: colder_can_pay
    formula: |
      [any(u.starts[k].cost < u.starts[k - 1].cost
           or any(t.start_limits[k] > t.start_limits[k - 1] for t in u.periods if len(t.start_limits) > 0)
           for k in range(1, len(u.starts)))
       for u in fleet]

  - id: commitment.cold-enough
    title: No colder than its time off
    summary: A recent stop rules out the starts that need longer. No unit has been off for longer than its initial state goes back.
    defines: cold_enough
    constraint:
      of: unit_dynamics
      for: |
        u in fleet if colder_can_pay[u.n] for t in u.periods
        for off in [j for j in range(u.min_off, t.h + 1)] + [t.h + u.initial_periods] if off < last(u.starts).after
      that: |
        (stopped[u.n][t.h - off] if off <= t.h else 1)
          + sum(started_as[u.n][t.h][k] for k in range(len(u.starts)) if u.starts[k].after > off) <= 1
      at: *where
