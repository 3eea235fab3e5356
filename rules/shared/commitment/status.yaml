format: 1
symbols:
  was_on: {meaning: Whether each unit is on in the period before each period, type: list of list of variable}

rules:
  - id: commitment.on
    title: Commitment
    summary: 1 in each period in which a unit operates.
    defines: "on"
    requires:
      - {for: n in range(len(fleet)), that: "fleet[n].n == n", field: "fleet[{n}].n", else: "must be {n}"}
      - for: u in fleet
        that: len(u.periods) == len(fleet[0].periods) and all(u.periods[h].h == h for h in range(len(u.periods)))
        field: fleet[{u.n}].periods
        else: must count from 0, and be as many as those of every other unit
      - for: u in fleet
        that: len(u.starts) > 0 and u.starts[0].after == 0 and all(u.starts[k - 1].after <= u.starts[k].after for k in range(1, len(u.starts)))
        field: fleet[{u.n}].starts
        else: must begin with a kind that applies after 0 periods, and go from warm to cold
      - for: u in fleet
        that: all(len(t.start_limits) in [0, len(u.starts)] for t in u.periods)
        field: fleet[{u.n}].periods
        else: must give no start limit, or one for each kind of start
      - {for: u in fleet, that: u.initially_on or u.initial_output == 0, field: "fleet[{u.n}].initial_output", else: must be 0 for a unit that is off}
    variable: {of: unit_dynamics, for: [u in fleet, t in u.periods], whole: true, min: 0, max: 1, at: &where "{u.name} in period {t.h + 1}{t.dated}"}

  - id: commitment.started
    title: Start
    summary: 1 in the first period of a run.
    defines: started
    variable: {of: unit_dynamics, for: [u in fleet, t in u.periods], whole: true, min: 0, max: 1, at: *where}

  - id: commitment.stopped
    title: Stop
    summary: 1 in the first period after a run.
    defines: stopped
    variable: {of: unit_dynamics, for: [u in fleet, t in u.periods], whole: true, min: 0, max: 1, at: *where}

  - id: commitment.was-on
    title: Commitment one period earlier
    summary: The first period looks back to the initial state.
    defines: was_on
    formula: |
      [[on[u.n][t.h - 1] if t.h > 0 else 1 if u.initially_on else 0 for t in u.periods] for u in fleet]

  - id: commitment.switching
    title: Starts and stops
    summary: A change of commitment is a start or a stop.
    defines: switching
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods
      that: on[u.n][t.h] - was_on[u.n][t.h] == started[u.n][t.h] - stopped[u.n][t.h]
      at: *where

  - id: commitment.must-run
    title: Must run
    summary: A unit is on wherever it has to be.
    defines: kept_on
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods if t.must_run
      that: on[u.n][t.h] >= 1
      at: *where

  - id: commitment.minimum-on-time
    title: Minimum on time
    summary: A unit is on if it started within that time, even before the horizon.
    defines: stays_on
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods
      that: |
        on[u.n][t.h] >= sum(started[u.n][j] for j in range(max(0, t.h - u.min_on + 1), t.h + 1))
          + (1 if u.initially_on and t.h + u.initial_periods < u.min_on
                  and (u.released_at is None or t.h < u.released_at) else 0)
      at: *where
    cases:
      - name: run-cut-short
        origin: derived
        given:
          fleet:
            - {n: 0, name: A, periods: &three [{h: 0, lowest: 0, highest: 9}, {h: 1, lowest: 0, highest: 9}, {h: 2, lowest: 0, highest: 9}],
               starts: [{after: 0}], min_on: 3, initially_on: true, initial_periods: 1}
          "on": [[1, 0, 0]]
          started: [[0, 0, 0]]
        expect: [A in period 2]
        working: One period before the horizon leaves two of the three to run, so period 3 is free.

  - id: commitment.minimum-off-time
    title: Minimum off time
    summary: A unit is off if it stopped within that time, even before the horizon.
    defines: stays_off
    constraint:
      of: unit_dynamics
      for: u in fleet for t in u.periods
      that: |
        1 - on[u.n][t.h] >= sum(stopped[u.n][j] for j in range(max(0, t.h - u.min_off + 1), t.h + 1))
          + (1 if not u.initially_on and t.h + u.initial_periods < u.min_off else 0)
      at: *where
    cases:
      - name: restart-in-the-last-period
        origin: derived
        given:
          fleet: [{n: 0, name: A, periods: *three, starts: [{after: 0}], min_off: 4, initially_on: true, initial_periods: 9}]
          "on": [[1, 0, 1]]
          stopped: [[0, 1, 0]]
        expect: [A in period 3]
        working: The four periods off run past the horizon's end, and still hold inside it.

  - id: commitment.maximum-on-time
    title: Maximum on time
    summary: A unit is on only if it started within that time, even before the horizon.
    defines: stops_in_time
    constraint:
      of: unit_dynamics
      for: |
        u in fleet if u.max_on is not None for t in u.periods
        if t.h + (u.initial_periods if u.initially_on else 0) >= u.max_on
      that: on[u.n][t.h] <= sum(started[u.n][j] for j in range(max(0, t.h - u.max_on + 1), t.h + 1))
      at: *where
    cases:
      - name: counts-the-day-before
        origin: derived
        given:
          fleet: [{n: 0, name: A, periods: *three, starts: [{after: 0}], max_on: 4, initially_on: true, initial_periods: 2}]
          "on": [[1, 1, 1]]
          started: [[0, 0, 0]]
        expect: [A in period 3]
        working: Periods 1 and 2 are its third and fourth.
