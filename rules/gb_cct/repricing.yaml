format: 1
symbols:
  accepted: {meaning: Accepted bids and offers, type: table of Accepted}
  one_accepted: {meaning: An accepted bid or offer, type: Accepted}
  substitutes: {meaning: Prices to use where Appendix A gives none, type: table of Substitute, default: []}
  repriced: {meaning: The actions that were repriced, type: table of Repriced}
  repricing_group:
    meaning: How Appendix A sees a unit
    type: text
    choices: [sbr, bm_wind, non_bm_wind, lynemouth, stevens_croft, nuclear, other]
  criterion: {meaning: The criterion that an action meets, type: text, choices: [none, sbr, i, ii, iii, iv, v, vi, vii]}
  defaulted_threshold: {meaning: The size from which a price counts as a default, unit: GBP/MWh}
  submitted_threshold: {meaning: The size from which a submitted price is replaced, unit: GBP/MWh}
  nuclear_substitute: {meaning: The size of the substitute for a nuclear price, unit: GBP/MWh}
  substitute_markup: {meaning: The multiple of a period's dearest price}
  ordinary: {meaning: Accepted actions that are not repriced, type: list of Accepted}
  wind_bid_price: {meaning: The month's average accepted bid on BM wind, type: optional number, unit: GBP/MWh}
  dearest_bid: {meaning: The lowest negative bid of the latest period to have one, type: optional number, unit: GBP/MWh}
  dearest_offer: {meaning: The highest positive offer of the latest period to have one, type: optional number, unit: GBP/MWh}
  fallback_price: {meaning: The price that 4.24 gives, type: optional number, unit: GBP/MWh}
  appendix_price: {meaning: "The substitute that Appendix A gives, if there is one", type: optional number, unit: GBP/MWh}
  substitute_price: {meaning: The price at which an action is added back, unit: GBP/MWh}
  repriced_action: {meaning: An action at its substitute price, type: Repriced}
  repriced_costs: {meaning: The cost of all actions after repricing, unit: GBP}

records:
  Accepted:
    meaning: One band of one unit, cleared in one half hour.
    key: [time, unit, action]
    fields:
      time: {like: time}
      unit: {like: unit}
      action: {like: action}
      repricing_group: {like: repricing_group}
      volume: {like: volume}
      price: {like: price}
      fallback_price: {like: fallback_price, meaning: "The price that 4.24 gives, where a default stood in its place"}
    requires:
      - that: volume < 0 if action in ["desync_bid", "energy_bid", "pump_bid"] else volume > 0
        field: volume
        else: must be below zero for a bid and above it for an offer, but this {action} is {volume} MWh
  Substitute:
    meaning: A price for the actions of one criterion that would otherwise have none.
    key: [criterion]
    fields:
      criterion: {like: criterion, choices: [i, ii, iii, vi, vii]}
      price: {like: price}
  Repriced:
    meaning: An action that is deducted at its own price, and added back at another.
    key: [time, unit, action]
    fields:
      time: {like: time}
      unit: {like: unit}
      action: {like: action}
      criterion: {like: criterion}
      substitute_price: {like: substitute_price}
      deducted: {like: cost, meaning: Its cost at its own price}
      added: {like: cost, meaning: Its cost at the substitute price}

rules:
  - {id: gb-cct.defaulted-threshold, title: Threshold for default prices, clause: A.1, summary: Criteria i to iii., defines: defaulted_threshold, formula: 99995,
     cases: [{name: as-printed, origin: document, clause: "A.1", expect: 99995}]}
  - {id: gb-cct.submitted-threshold, title: Threshold for submitted prices, clause: A.1, summary: Criteria iv to vii., readings: CCT-6, defines: submitted_threshold, formula: 9995,
     cases: [{name: as-printed, origin: document, clause: "A.1", expect: 9995}]}
  - {id: gb-cct.nuclear-substitute, title: Substitute for nuclear prices, clause: A.2, summary: The same size for bids and offers., defines: nuclear_substitute, formula: 500}
  - {id: gb-cct.substitute-markup, title: Mark-up on the dearest price, clause: A.2, summary: 150%., defines: substitute_markup, formula: 1.5,
     cases: [{name: as-printed, origin: document, clause: "A.2", expect: 1.5}]}

  - id: gb-cct.criterion
    title: High cost, low volume actions
    clause: [A.1, "5.25", "5.27"]
    summary: The first criterion that an action meets.
    readings: CCT-6
    defines: criterion
    inputs: [repricing_group, volume, price]
    where:
      named: repricing_group in ["lynemouth", "stevens_croft"]
      lowers: volume < 0
      raises: volume > 0
    decision:
      - {when: repricing_group == "sbr", then: '"sbr"'}
      - {when: 'lowers and price <= -defaulted_threshold and repricing_group in ["bm_wind", "non_bm_wind"]', then: '"i"'}
      - {when: lowers and price <= -defaulted_threshold and named, then: '"ii"'}
      - {when: raises and price >= defaulted_threshold and named, then: '"iii"'}
      - {when: lowers and price <= -submitted_threshold and repricing_group == "nuclear", then: '"iv"'}
      - {when: raises and price >= submitted_threshold and repricing_group == "nuclear", then: '"v"'}
      - {when: lowers and price <= -submitted_threshold, then: '"vi"'}
      - {when: raises and price >= submitted_threshold, then: '"vii"'}
      - otherwise: '"none"'
    cases:
      - {name: reserve, origin: derived, clause: "5.25", given: {repricing_group: sbr, volume: -1, price: -111111}, expect: sbr, working: "It would meet vi too, but 5.25 comes first."}
      - {name: wind-at-the-threshold, origin: derived, given: {repricing_group: non_bm_wind, volume: -1, price: -99995}, expect: i, working: The threshold is included.}
      - {name: wind-short-of-it, origin: derived, given: {repricing_group: bm_wind, volume: -1, price: -99994}, expect: vi, working: "Above -99,995 and below -9,995."}
      - {name: lynemouth-bid, origin: derived, given: {repricing_group: lynemouth, volume: -1, price: -99995}, expect: ii, working: A named station at the threshold.}
      - {name: stevens-croft-offer, origin: derived, given: {repricing_group: stevens_croft, volume: 1, price: 99995}, expect: iii, working: A named station at the threshold.}
      - {name: nuclear-bid, origin: derived, readings: CCT-6, given: {repricing_group: nuclear, volume: -1, price: -9995}, expect: iv, working: The edge of the region.}
      - {name: nuclear-offer, origin: derived, given: {repricing_group: nuclear, volume: 1, price: 10000}, expect: v, working: The price that A.1 names.}
      - {name: other-bid, origin: derived, given: {repricing_group: other, volume: -1, price: -9995}, expect: vi, working: The threshold is included.}
      - {name: other-offer, origin: derived, given: {repricing_group: other, volume: 1, price: 9995}, expect: vii, working: The threshold is included.}
      - {name: just-short, origin: derived, given: {repricing_group: other, volume: 1, price: 9994.99}, expect: none, working: A penny below the threshold.}
      - {name: a-bid-that-pays, origin: derived, given: {repricing_group: other, volume: -1, price: 10000}, expect: none, working: Only negative bids are replaced.}

  - id: gb-cct.ordinary-actions
    title: Actions that keep their price
    clause: [A.1, A.2]
    summary: Only these can set a substitute price.
    readings: CCT-6
    defines: ordinary
    inputs: [accepted]
    formula: '[a for a in accepted if criterion(repricing_group=a.repricing_group, volume=a.volume, price=a.price) == "none"]'

  - id: gb-cct.wind-bid-price
    title: Average bid on BM wind
    clause: A.2
    summary: The volume-weighted average of those accepted in the calendar month.
    defines: wind_bid_price
    inputs: [ordinary, month]
    where:
      bids: '[a for a in ordinary if a.repricing_group == "bm_wind" and a.volume < 0 and local_month(a.time) == month]'
    formula: sum(a.volume * a.price for a in bids) / sum(a.volume for a in bids) if len(bids) > 0 else None

  - id: gb-cct.dearest-bid
    title: Lowest negative bid
    clause: A.2
    summary: Of the period, or else of the latest earlier period in which a negative bid was accepted.
    readings: CCT-26
    defines: dearest_bid
    inputs: [ordinary, time]
    where:
      bids: "[a for a in ordinary if a.time <= time and a.volume < 0 and a.price < 0]"
      latest: max((a.time for a in bids), default=time)
    formula: min(a.price for a in bids if a.time == latest) if len(bids) > 0 else None
    cases:
      - name: back-past-a-positive-bid-into-june
        origin: derived
        readings: CCT-26
        given:
          time: "2015-06-30T23:00:00Z"
          ordinary:
            - {time: "2015-06-30T22:00:00Z", unit: A, action: energy_bid, repricing_group: other, volume: -1, price: -90}
            - {time: "2015-06-30T22:30:00Z", unit: A, action: energy_bid, repricing_group: other, volume: -1, price: -40}
            - {time: "2015-06-30T23:00:00Z", unit: A, action: energy_bid, repricing_group: other, volume: -1, price: 20}
        expect: -40
        working: July's first half hour has no negative bid, so June's last gives it.

  - id: gb-cct.dearest-offer
    title: Highest positive offer
    clause: A.2
    summary: Of the period, or else of the latest earlier period in which a positive offer was accepted.
    readings: CCT-26
    defines: dearest_offer
    inputs: [ordinary, time]
    where:
      offers: "[a for a in ordinary if a.time <= time and a.volume > 0 and a.price > 0]"
      latest: max((a.time for a in offers), default=time)
    formula: max(a.price for a in offers if a.time == latest) if len(offers) > 0 else None

  - id: gb-cct.appendix-price
    title: Substitute prices
    clause: [A.2, "5.25", "5.22", "1.4"]
    summary: The five substitutions, and nothing for a reserve unit.
    defines: appendix_price
    inputs: [criterion, repricing_group, fallback_price, wind_bid_price, dearest_bid, dearest_offer]
    decision:
      - {when: criterion == "sbr", then: "0"}
      - {when: 'criterion in ["ii", "iii"] and repricing_group == "lynemouth"', then: fallback_price}
      - {when: 'criterion in ["i", "ii"]', then: wind_bid_price}
      - {when: criterion == "iii" and wind_bid_price is not None, then: abs(wind_bid_price)}
      - {when: criterion == "iv", then: -nuclear_substitute}
      - {when: criterion == "v", then: nuclear_substitute}
      - {when: criterion == "vi" and dearest_bid is not None, then: substitute_markup * dearest_bid}
      - {when: criterion == "vii" and dearest_offer is not None, then: substitute_markup * dearest_offer}
      - otherwise: None
    cases:
      - {name: reserve, origin: document, clause: "5.25", given: {criterion: sbr, repricing_group: sbr}, expect: 0}
      - {name: nuclear-bid, origin: document, clause: A.2, given: {criterion: iv, repricing_group: nuclear}, expect: -500}
      - {name: nuclear-offer, origin: document, clause: A.2, given: {criterion: v, repricing_group: nuclear}, expect: 500}

  - id: gb-cct.repriced-action
    title: Repricing an action
    clause: ["5.29", A.2]
    summary: Deducts its cost, and adds its volume back at the substitute price.
    readings: CCT-10
    defines: repriced_action
    inputs: [one_accepted, criterion, appendix_price, substitutes]
    where:
      a: one_accepted
      supplied: "[s.price for s in substitutes if s.criterion == criterion]"
      substitute_price: appendix_price if appendix_price is not None else first(supplied)
    requires:
      - that: appendix_price is not None or len(supplied) > 0
        field: substitutes
        else: >
          needs a price for criterion {criterion}, because Appendix A gives no substitute for the {a.action} of
          {a.unit} at {a.time}, priced at {a.price}
    formula: Repriced(time=a.time, unit=a.unit, action=a.action, deducted=a.volume * a.price, added=a.volume * substitute_price)

  - id: gb-cct.repriced
    title: Repriced actions
    clause: ["5.27", "4.27", A.1, A.2]
    summary: Each action that meets a criterion, at its substitute price.
    defines: repriced
    inputs: [accepted, substitutes]
    procedure:
      steps:
        - Set apart the actions that meet no criterion.
        - From those, find each month's average wind bid, and the dearest bid and offer as of each period that needs them.
        - Reprice each of the others.
      calls: [ordinary, criterion, month, wind_bid_price, dearest_bid, dearest_offer, appendix_price, repriced_action]

  - id: gb-cct.repriced-costs
    title: Costs after repricing
    clause: ["5.29", "4.4", "4.26"]
    summary: The cleared cost, less what is deducted, plus what is added back.
    defines: repriced_costs
    inputs: [accepted, repriced]
    formula: sum(a.volume * a.price for a in accepted) + sum(r.added - r.deducted for r in repriced)

  - id: gb-cct.repricing
    title: Repricing
    clause: ["4.27", "5.29"]
    summary: Reprices any list of accepted actions, as Appendix A does.
    inputs: [accepted, substitutes]
    outputs: [repriced, repriced_costs]
