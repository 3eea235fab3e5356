format: 1
symbols:
  data: {meaning: One unit's rows of every table, type: UnitData}
  unadjusted: {meaning: A quantity at the unit's meter, unit: MWh, typical: [-100, 200]}
  loss_adjusted: {meaning: The quantity after losses, unit: MWh}
  price_row: {meaning: The period's row of prices, type: Price}
  marks: {meaning: What marks the unit's period out, type: UnitPeriod}
  meterings: {meaning: A unit's trades and meter reading in each period, type: list of Metering}
  operation: {meaning: A generator unit's notification and dispatch in a period, type: Operation}
  generation: {meaning: A generator unit's notification and dispatch, type: Generation}

records:
  UnitData:
    meaning: One unit's rows of every table.
    fields:
      registration: {like: registration}
      ramp_rates: {like: ramp_rates}
      trades: {like: trades}
      notifications: {like: notifications}
      availabilities: {like: availabilities}
      offers: {like: offers}
      offer_steps: {like: offer_steps}
      instructions: {like: instructions}
      meters: {like: meters}
      unit_periods: {like: unit_periods}

  Metering:
    meaning: What any unit traded and metered in a period.
    fields:
      loss_factor: {like: loss_factor}
      QM: {like: QM}
      QMLF: {like: QMLF}
      QEX: {like: QEX}

  Operation:
    meaning: What a generator unit notified and was told to do in a period.
    fields:
      marks: {like: marks}
      non_energy: {like: non_energy}
      qFPN: {like: qFPN}
      qAVAILO: {like: qAVAILO}
      QFPN: {like: QFPN}
      QD: {like: QD}
      QAB: {meaning: All its accepted bids, like: bid}
      priced: {like: priced}

  Generation:
    meaning: What a generator unit notified and was told to do through the Billing Period.
    fields:
      FPN: {like: qFPN}
      actual: {meaning: The Uninstructed Imbalance Instruction Profile, like: qD}
      horizon_start: {like: horizon_start}
      operations: {meaning: Each period in order, type: list of Operation}

rules:
  - id: isem.loss-adjustment
    title: Adjustment for losses
    clause: day1.topic3
    summary: Every quantity whose name ends in LF is the plain one times the period's loss factor.
    readings: IS-2
    defines: loss_adjusted
    formula: unadjusted * loss_factor

  - id: isem.meterings
    title: A unit's meter readings and trades
    clause: [day1.topic2, day1.topic3]
    summary: Every period needs a reading. Rows of other Billing Periods are not used.
    defines: meterings
    inputs: [unit, registration, meters, trades, aggregated_length, edges, period_prices]
    where:
      found: grouped(meters, [m.period_start for m in meters], [p.period_start for p in period_prices])
      factors: "[registration.loss_factor if m.loss_factor is None else m.loss_factor for rows in found for m in rows]"
      metered: "[loss_adjusted(unadjusted=first(found[n]).QM, loss_factor=factors[n]) for n in range(len(found))]"
    requires:
      - for: n in range(len(found))
        that: len(found[n]) == 1
        field: meters
        else: unit {unit} has no meter reading for the period starting {edges[n]}
    formula: "[Metering(loss_factor=factors[n], QM=first(found[n]).QM, QMLF=metered[n], QEX=ex_ante[n]) for n in range(len(found))]"

  - id: isem.dispatch
    title: A unit's dispatch
    clause: [day2.topic1, day2.topic3, day2.topic5]
    summary: Wind has its own instructions and profiles. A trip needs the unit's availability, which alone keeps it from being a bid.
    defines: dispatch
    requires:
      - for: |
          n in range(len(in_sequence)) for x in [in_sequence[n]]
          if x.code == 'TRIP' and (n + 1 == len(in_sequence) or in_sequence[n + 1].effective_time > billing_start)
        that: outturn is not None
        field: availabilities
        else: unit {x.unit} trips at {x.effective_time} but has no availability, so its outage would be settled as a bid
    decision:
      - when: is_wind
        then: wind_dispatch()
      - otherwise: instructed_dispatch()

  - id: isem.operation
    title: A generator unit's period
    clause: [day1.topic4, day2.topic1]
    summary: Its notified and dispatched energy, and its orders. An administered period has no orders.
    defines: operation
    inputs: [unit, period_start, price_row, marks, FPN, actual, outturn, profiled, notified, in_force, gate_lead, is_wind]
    where:
      period_end: period_start + period_length
      so_flagged: marks.so_flagged
      niv_tagged: marks.niv_tagged
      qFPN: during(FPN, period_start, period_end)
      qAVAILO: None if outturn is None else during(outturn, period_start, period_end)
      found: "[] if price_row.administered or len(profiled) == 0 else priced()"
    formula: |
      Operation(QFPN=energy(power=qFPN), QD=energy(power=during(actual, period_start, period_end)), qAVAILO=qAVAILO,
                QAB=sum(q.QAB for p in found for q in p.quantities), priced=found)
    invariants:
      - says: the period's last order is the unit's dispatch
        clause: day2.topic1
        for: p in [last(operation.priced, default=None)] if p is not None
        that: not ever(abs(p.qD - actual) > 0)
      - says: a period with no order is dispatched at its FPN
        clause: day2.topic1
        that: len(operation.priced) > 0 or price_row.administered or not ever(abs(operation.qFPN - actual) > 0)

  - id: isem.generation
    title: A generator unit's Billing Period
    clause: [day2.topic1, day2.topic2]
    summary: Profiles its instructions, and gives each period the orders, notifications and offer data that bear on it.
    defines: generation
    inputs: [unit, data, gate_lead, edges, period_prices]
    where:
      billing_start: first(edges)
      billing_end: last(edges)
      registration: data.registration
      is_wind: registration.kind == 'wind'
      ramp_rates: data.ramp_rates
      notifications: data.notifications
      availabilities: data.availabilities
      offers: data.offers
      offer_steps: data.offer_steps
      instructions: data.instructions
      resubmissions: "[x.submitted for x in offers if x.submitted is not None]"
      profiled: dispatch.profiled
      actual: dispatch.actual
      made: "[deemed_offer()] if is_wind else submissions()"
      orders_in: overlapping(profiled, [p.effective_time for p in profiled], counted_until, edges)
      offers_in: overlapping(made, [s.time_from for s in made], [s.time_to for s in made], edges)
      notified_in: overlapping(notified, [start(x.levels) for x in notified], [end(x.levels) for x in notified], edges)
      marks_in: grouped(data.unit_periods, [m.period_start for m in data.unit_periods], edges)
    formula: |
      Generation(operations=[
          operation(price_row=period_prices[n], profiled=orders_in[n], in_force=offers_in[n], notified=notified_in[n],
                    marks=first(marks_in[n], default=UnitPeriod()))
          for n in range(len(period_prices)) for period_start in [edges[n]]])
