# The values of the model's variables that follow from anyone's commitment and output.
format: 1
symbols:
  given_on: {meaning: 1 in each period in which each unit is on, type: list of list of integer}
  given_output: {meaning: Each unit's output in each period, type: list of list of number, unit: MW}
  given_starts: {meaning: 1 in the first period of each run, type: list of list of integer}
  given_stops: {meaning: 1 in the first period after each run, type: list of list of integer}
  given_start_kinds: {meaning: 1 for the kind of each start, type: list of list of list of integer}
  given_bands: {meaning: The output taken from each band, type: list of list of list of number, unit: MW}

rules:
  - id: commitment.given-starts
    title: Starts of a commitment
    summary: Periods in which a unit is on, having been off.
    defines: given_starts
    inputs: [fleet, given_on]
    formula: |
      [[max(given_on[u.n][t.h] - (given_on[u.n][t.h - 1] if t.h > 0 else 1 if u.initially_on else 0), 0)
        for t in u.periods] for u in fleet]

  - id: commitment.given-stops
    title: Stops of a commitment
    summary: Periods in which a unit is off, having been on.
    defines: given_stops
    inputs: [fleet, given_on]
    formula: |
      [[max((given_on[u.n][t.h - 1] if t.h > 0 else 1 if u.initially_on else 0) - given_on[u.n][t.h], 0)
        for t in u.periods] for u in fleet]

  - id: commitment.given-start-kinds
    title: Warmth of each start
    summary: The coldest kind whose time off has been reached.
    defines: given_start_kinds
    inputs: [fleet, given_on]
    formula: |
      [[[1 if k == len([kind for kind in u.starts if kind.after <= off]) - 1 else 0
         for off in [t.h - 1 - last([j for j in range(t.h) if given_on[u.n][j] == 1],
                                    default=-1 if u.initially_on else -1 - u.initial_periods)]
         for k in range(len(u.starts))]
        if given_starts[u.n][t.h] == 1 else [0 for kind in u.starts]
        for t in u.periods] for u in fleet]

  - id: commitment.given-bands
    title: Bands of an output
    summary: Output above the unit's minimum fills the cheapest band first.
    defines: given_bands
    inputs: [fleet, given_on, given_output]
    formula: |
      [[[given_on[u.n][t.h] * min(max(given_output[u.n][t.h] - t.lowest - sum(t.bands[j].width for j in range(b)), 0),
                                  t.bands[b].width)
         for b in range(len(t.bands))] for t in u.periods] for u in fleet]
