format: 1

methodology:
  id: gb-rr
  title: GB Replacement Reserve Schedule
  summary: The MW profile that a BM Unit must follow to be settled as delivering an hour's RR Activations.
  document: gb-rr-schedule

symbols:
  # Inputs
  hour: {meaning: "H, the start of the auction period", type: time}
  gate_closure: {meaning: Gate Closure for the auction period, type: time}
  activations: {meaning: The RR Activation of each quarter hour, type: list of number, unit: MW, typical: [-150, 150]}
  run_up: {meaning: "Run-up rates, with rising elbows", type: RampRates}
  run_down: {meaning: "Run-down rates, with falling elbows", type: RampRates}
  fpn: {meaning: Final Physical Notification from H-30 to H+60, type: profile, unit: MW, typical: [-200, 700]}
  acceptances: {meaning: BOAs and the RR Instructions of earlier hours, type: table of Acceptance, default: []}
  rr_instructions: {meaning: The RR Instructions for this hour, type: table of Acceptance, default: []}

  # The timetable
  quarter_hour: {meaning: Length of an activation, type: integer, unit: min}
  quarters: {meaning: Quarter hours in an auction period, type: integer}
  lead_in: {meaning: How long before H the baseline starts, type: integer, unit: min}
  half_ramp: {meaning: How far a standard ramp reaches each side of its boundary, type: integer, unit: min}
  longest_initial_ramp: {meaning: Longest duration of the initial ramp, type: integer, unit: min}
  time_step: {meaning: Resolution of times in a schedule, type: integer, unit: min}
  level_step: {meaning: Resolution of levels in a schedule, unit: MW}
  hour_end: {meaning: H+60, type: time}
  boundaries: {meaning: "The quarter-hour boundaries, H to H+60", type: list of time}
  first_boundary: {meaning: Start of the first quarter hour with an activation, type: time}
  last_boundary: {meaning: End of the last quarter hour with an activation, type: time}

  # Profiles
  issued: {meaning: When an acceptance was issued, type: time}
  in_baseline: {meaning: Whether an acceptance modifies the baseline, type: boolean}
  level_after_hour: {meaning: The RR Baseline from H+60 on, unit: MW, typical: [-200, 700]}
  baseline: {meaning: The RR Baseline, type: profile, unit: MW, typical: [-200, 700]}
  RRA: {meaning: The RR Activation through the hour, type: profile, unit: MW, typical: [-150, 150]}
  P: {meaning: The profile that ramps leave and rejoin, type: profile, unit: MW, typical: [-200, 700]}

  # Testing one candidate
  t: {meaning: A quarter-hour boundary, type: time}
  t0: {meaning: Start of a candidate ramp, type: time}
  t1: {meaning: End of a candidate ramp, type: time}
  y0: {meaning: Level at which a ramp starts, unit: MW, typical: [-200, 700]}
  y1: {meaning: Level that a ramp must reach, unit: MW, typical: [-200, 700]}
  start_levels: {meaning: "The levels from which a ramp may start, in the order tried", type: list of number, unit: MW}
  direction: {meaning: "1 for a ramp up, -1 for a ramp down", type: integer, valid: {min: -1, max: 1}}
  ramp_rates: {meaning: The declared rates for the direction of travel, type: RampRates}
  elbows_behind: {meaning: How many elbows a ramp has already passed at its start, type: integer}
  rate: {meaning: A run-up or run-down rate, unit: MW/min, valid: {above: 0}, typical: [0.5, 50]}
  t_from: {meaning: "Time of the ramp's start, or of the last elbow reached", type: time}
  y_from: {meaning: "Level of the ramp's start, or of the last elbow reached", unit: MW, typical: [-200, 700]}
  E: {meaning: An elbow, unit: MW, typical: [-200, 700]}
  EPT: {meaning: Elbow Point Time, type: time}
  Y: {meaning: Level reached at t1, unit: MW, typical: [-200, 700]}
  run: {meaning: A ramp at the declared rates from t0 to t1, type: Run}
  meets_target: {meaning: Whether a candidate reaches its level in time, type: boolean}
  keeps_elbow: {meaning: Whether an elbow stays in an accepted ramp, type: boolean}
  accepted_ramp: {meaning: "A candidate's unrounded ramp, or None if it is rejected", type: optional profile, unit: MW}

  # Choosing ramps
  candidates: {meaning: "Start and end times, in the order tried", type: list of Candidate}
  short_candidates: {meaning: The candidates of step 2, type: list of Candidate}
  initial_candidates: {meaning: The candidates of step 3, type: list of Candidate}
  workable_ramp: {meaning: "The unrounded ramp of the first candidate that works", type: optional profile, unit: MW}
  final_ramp: {meaning: The unrounded ramp of step 4, type: profile, unit: MW}
  straight_ramp: {meaning: The unrounded ramp of step 5, type: profile, unit: MW}
  unrounded: {meaning: A profile before rounding, type: profile, unit: MW, typical: [-200, 700]}
  rounded: {meaning: A profile in whole minutes and tenths of a MW, type: profile, unit: MW}
  boundary_ramp: {meaning: "The ramp for one boundary, if it has one", type: optional Ramp}

  # Collation
  ramped_boundaries: {meaning: The boundaries at which a ramp is sought, type: list of time}
  ramps: {meaning: The ramps that the schedule includes, type: list of Ramp}
  unramped: {meaning: What the schedule follows outside its ramps, type: profile, unit: MW}
  schedule:
    meaning: The RR Schedule
    type: profile
    unit: MW
    tolerance: 0.05
    grid: {time: time_step, level: level_step}

records:
  RampRates:
    meaning: Rates and the elbows between them, in the order of travel.
    fields:
      rates: {like: rate, type: list of number, meaning: The first applies before the first elbow}
      elbows: {like: E, type: list of number, meaning: Levels at which the rate changes, default: []}
    requires:
      - that: len(rates) > 0
        field: rates
        else: needs at least one rate
      - that: len(rates) == len(elbows) + 1
        field: elbows
        else: there must be one fewer than the rates, which number {len(rates)}, but there are {len(elbows)}

  Acceptance:
    meaning: A BOA or an RR Instruction.
    key: [number]
    fields:
      number: {meaning: Acceptance number, type: integer, typical: [1, 99999]}
      time: {meaning: When it was issued, type: time}
      levels: {meaning: The instructed levels, type: profile, unit: MW, typical: [-200, 700]}

  Candidate:
    meaning: The times of a ramp to be tested.
    fields:
      t0: {like: t0}
      t1: {like: t1}

  ElbowPoint:
    meaning: An elbow, and when a ramp reaches it.
    fields:
      EPT: {like: EPT}
      E: {like: E}

  Run:
    meaning: Where a ramp at the declared rates gets to.
    fields:
      elbow_points: {meaning: The elbows reached by t1, type: list of ElbowPoint}
      Y: {like: Y}

  Ramp:
    meaning: The ramp chosen for a boundary.
    fields:
      t: {like: t}
      step: {meaning: "The step of section 3.3 that made it, 2 to 5", type: integer, valid: {min: 2, max: 5}}
      unrounded: {like: unrounded}
      levels: {like: rounded}
