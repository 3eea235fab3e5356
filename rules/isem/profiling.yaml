format: 1
symbols:
  boundaries: {meaning: The period boundaries from where profiling starts, type: list of time}
  rises: {meaning: The times at which the FPN rises from zero, type: list of time}
  resubmissions: {meaning: The times at which offer data was submitted, type: list of time}
  pseudo_code: {meaning: The code of a Pseudo Dispatch Instruction, like: code}
  holding_times: {meaning: When each order that holds the target opens, type: list of time}
  held: {meaning: An order's levels until it starts to close, like: qD}
  profiled_order: {meaning: An order with its Instruction Profile, type: Profiled}
  leg_orders: {meaning: An instruction's own order and the pseudo orders after it, type: list of Profiled}
  dispatch: {meaning: A unit's orders and its Uninstructed Imbalance Instruction Profile, type: Dispatch}
  instructed_dispatch: {meaning: The dispatch of a unit that is instructed to levels, like: dispatch}

records:
  Profiled:
    meaning: An order. Before `levels` it follows the order before it, and after them the FPN.
    fields:
      code: {like: code}
      issue_time: {like: issue_time}
      effective_time: {like: effective_time}
      closes: {meaning: When it is back on the FPN, type: time}
      levels: {like: qD}

  Dispatch:
    meaning: A unit's dispatch through the Billing Period.
    fields:
      profiled: {meaning: Its orders in turn, type: list of Profiled}
      actual: {meaning: The Uninstructed Imbalance Instruction Profile, like: qD}

rules:
  - id: isem.holding-times
    title: When pseudo instructions are created
    clause: day2.topic1
    summary: >
      Once an instruction is released, if no other has come. Then at each period boundary, each submission of offer
      data, and each rise of the FPN while the unit is held off. Those at one time count once.
    readings: IS-10
    defines: holding_times
    where:
      events: "[leg.released] + boundaries + resubmissions + (rises if leg.target == 0 else [])"
    formula: "sorted(distinct([t for t in events if leg.released <= t < leg.superseded]), key=lambda t: t)"

  - id: isem.pseudo-code
    title: Code of a pseudo instruction
    clause: day2.topic1
    summary: The first after a physical instruction is named for it, and a later one for its cause.
    readings: IS-10
    defines: pseudo_code
    where:
      after: leg.instruction.code
    decision:
      - {when: effective_time > leg.released and leg.target == 0 and effective_time in rises, then: "'POFF'"}
      - {when: effective_time > leg.released and effective_time in resubmissions, then: "'PCOD'"}
      - {when: effective_time > leg.released, then: "'PISP'"}
      - {when: after == 'MXON', then: "'PMXN'"}
      - {when: after == 'MXOF', then: "'PMXF'"}
      - {when: after == 'SYNC', then: "'PSYN'"}
      - {when: after == 'DESY', then: "'PDES'"}
      - {when: after == 'PGEN', then: "'PPGE'"}
      - otherwise: "'PMWO'"

  - id: isem.profiled-order
    title: An Instruction Profile
    clause: [day1.topic10, day2.topic1]
    summary: The levels that the order accepts, and then the ramp back to the FPN.
    defines: profiled_order
    where:
      levels: overlay([held, closing_ramp(t0=end(held), y0=target)])
    formula: Profiled(effective_time=start(held), closes=end(levels))

  - id: isem.leg-orders
    title: The orders of one instruction
    clause: [day1.topic10, day2.topic1]
    summary: >
      The physical order ramps to the target and stays until released. Each pseudo order then holds the target until
      the next order. An instruction released as it takes effect displaces its pseudo one, and holds in its place.
    readings: [IS-10, IS-14]
    defines: leg_orders
    inputs: [leg, FPN, fpn_lowest, fpn_highest, stages, boundaries, resubmissions, rises]
    where:
      x: leg.instruction
      target: leg.target
      times: holding_times + [leg.superseded]
    formula: |
      [profiled_order(code=x.code, issue_time=x.issue_time, held=held)
       for held in [overlay([leg.approach, flat(target, leg.reached, leg.released)])] if not empty(held)]
      + [profiled_order(code=x.code if t == x.effective_time else pseudo_code(effective_time=t),
                        issue_time=x.issue_time if t == x.effective_time else t,
                        held=flat(target, t, times[n + 1]))
         for n in range(len(holding_times)) for t in [times[n]]]

  - id: isem.instructed-dispatch
    title: Dispatch of a generator or storage unit
    clause: [day2.topic1, day2.topic3]
    summary: Every order, and the one profile that obeys all the physical instructions. With none, the unit follows its FPN.
    readings: IS-15
    defines: instructed_dispatch
    inputs: [unit, registration, in_sequence, ramp_rates, resubmissions, FPN, horizon_start, billing_end]
    where:
      fpn_lowest: lowest_level(FPN)
      fpn_highest: highest_level(FPN)
      boundaries: "[horizon_start + n * period_length for n in range(floor((billing_end - horizon_start) / period_length, 1))]"
      rises: "[s.time_from for s in spans_where(FPN > 0)] + touches(power=max(FPN, 0))"
    decision:
      - when: len(opening) == 0
        then: Dispatch(profiled=[], actual=FPN)
      - otherwise: |
          Dispatch(profiled=[order for leg in legs for order in leg_orders()],
                   actual=overlay([FPN] + [leg.followed for leg in legs]))
