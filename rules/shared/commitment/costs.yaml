format: 1
symbols:
  running_cost: {meaning: "The fleet's cost of being on and of its output, summed over the periods", type: variable, unit: CURRENCY/h}
  switching_cost: {meaning: The fleet's cost of starts and stops, type: variable, unit: CURRENCY}

rules:
  - id: commitment.in-band
    title: Output in a band
    summary: The part of a unit's output that is taken at one price.
    defines: in_band
    requires:
      - for: u in fleet for t in u.periods
        that: all(t.bands[b - 1].price <= t.bands[b].price for b in range(1, len(t.bands)))
        field: fleet[{u.n}].periods[{t.h}].bands
        else: must go from the cheapest to the dearest
    variable:
      of: unit_costs
      for: [u in fleet, t in u.periods, band in t.bands]
      unit: MW
      min: 0
      max: band.width
      tolerance: 0.001
      at: &where "{u.name} in period {t.h + 1}{t.dated}"

  - id: commitment.bands-make-output
    title: Output from its bands
    summary: Output is the unit's minimum, plus what is taken from each band.
    defines: made_of_bands
    constraint:
      of: unit_costs
      for: u in fleet for t in u.periods
      that: output[u.n][t.h] == t.lowest * on[u.n][t.h] + sum(in_band[u.n][t.h])
      at: *where

  - id: commitment.band-limit
    title: Band within reach
    summary: A band is open only as far as the unit is on, and its start and stop limits allow.
    defines: band_limit
    constraint:
      of: unit_costs
      implied: true
      for: |
        u in fleet for t in u.periods for b in range(len(t.bands))
        for top in [t.lowest + sum(t.bands[j].width for j in range(b + 1))] for width in [t.bands[b].width]
        for closing in [u.periods[t.h + 1].stop_limit if u.min_on > 1 and t.h + 1 < len(u.periods) else None]
      that: |
        in_band[u.n][t.h][b] <= width * on[u.n][t.h]
          - (min(max(top - max(t.start_limits), 0), width) * started[u.n][t.h] if len(t.start_limits) > 0 else 0)
          - (min(max(top - closing, 0), width) * stopped[u.n][t.h + 1] if closing is not None else 0)
      at: *where

  - id: commitment.running-cost
    title: Cost of running
    summary: The cost of being on at least output, and each band at its price. Multiply it by the period's length.
    defines: running_cost
    formula: |
      sum(t.base_cost * on[u.n][t.h] + sum(t.bands[b].price * in_band[u.n][t.h][b] for b in range(len(t.bands)))
          for u in fleet for t in u.periods)

  - id: commitment.switching-cost
    title: Cost of starts and stops
    summary: Each start at the cost for its warmth, and each stop.
    defines: switching_cost
    formula: |
      sum(u.stop_cost * stopped[u.n][t.h] + sum(u.starts[k].cost * started_as[u.n][t.h][k] for k in range(len(u.starts)))
          for u in fleet for t in u.periods)
