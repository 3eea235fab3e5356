format: 1
symbols:
  profiled: {meaning: Orders in turn, type: list of Profiled}
  actual: {meaning: The Uninstructed Imbalance Instruction Profile, like: qD}
  counted_until: {meaning: Until when each order counts in a period, type: list of time}
  is_wind: {meaning: Whether the unit is a wind unit, type: boolean}
  order_profiles: {meaning: Each order's profile through the period, like: qD, type: list of profile}
  order: {meaning: An order, type: Profiled}
  priced_order: {meaning: An order in one period with its offer data and quantities, type: PricedOrder}
  priced: {meaning: The period's orders in turn, type: list of PricedOrder}

records:
  PricedOrder:
    meaning: An order in one period. Its quantities are those of a fully firm unit.
    fields:
      o: {like: o}
      code: {like: code}
      effective_time: {like: effective_time}
      complex_applies: {like: complex_applies}
      selected: {like: selected}
      qD: {like: qD}
      qD_before: {like: qD_before}
      qPN: {like: qPN}
      curtailment: {like: curtailment}
      quantities: {like: quantities}

rules:
  - id: isem.counted-until
    title: The periods in which an order counts
    clause: [day1.topic10, day2.topic1, day2.topic7]
    summary: From the period in which it opens, for as long as it or the order before it is off the FPN.
    readings: IS-18
    defines: counted_until
    decision:
      - when: is_wind
        then: "[p.closes for p in profiled]"
      - otherwise: "[max(profiled[n].closes, profiled[max(n - 1, 0)].closes) for n in range(len(profiled))]"

  - id: isem.order-profiles
    title: The orders' profiles through a period
    clause: [day2.topic1, day2.topic5]
    summary: >
      An order follows the dispatch until it takes effect, then its own levels, then the FPN. A wind order is never
      above the one before it, and follows that one outside its own span.
    defines: order_profiles
    where:
      own: "[during(p.levels, period_start, period_end) for p in profiled]"
    decision:
      - when: is_wind
        then: "[min([overlay([qFPN, own[k]]) for k in range(n + 1)]) for n in range(len(own))]"
      - otherwise: "[overlay([qFPN, during(actual, period_start, profiled[n].effective_time), own[n]]) for n in range(len(own))]"

  - id: isem.priced-order
    title: One order in one period
    clause: [day1.topic10, day2.topic2, day2.topic3]
    summary: Selects its offer data, and measures it from the order before in those bands.
    readings: [IS-8, IS-16]
    defines: priced_order
    inputs: [unit, period_start, o, order, qD, qD_before, qFPN, qAVAILO, notified, in_force, non_energy, gate_lead, is_wind]
    where:
      code: order.code
      issue_time: order.issue_time
      effective_time: order.effective_time
      curtailment: code == 'CURL'
      bands: selected.bands
      at_issue: qFPN if is_wind else qPN()
    requires:
      - that: first(bands).number < 0 or min(lowest_level(qD), lowest_level(qD_before)) >= 0
        field: offer_steps
        else: unit {unit} goes below zero in the period starting {period_start}, but offer {selected.offer} has no negative quantity
      - that: last(bands).number > 0 or max(highest_level(qD), highest_level(qD_before)) <= 0
        field: offer_steps
        else: unit {unit} goes above zero in the period starting {period_start}, but offer {selected.offer} has no positive quantity
    formula: PricedOrder(qPN=at_issue, curtailment=curtailment, quantities=order_quantities(qPN=at_issue, qFAQ=None))

  - id: isem.priced-orders
    title: A period's orders
    clause: [day1.topic10, day2.topic3]
    summary: Numbers them from 1 in every period, and measures the first from the FPN.
    defines: priced
    inputs: [unit, period_start, period_end, profiled, actual, qFPN, qAVAILO, notified, in_force, non_energy, gate_lead, is_wind]
    where:
      curves: "[qFPN] + order_profiles"
    formula: "[priced_order(o=n + 1, order=profiled[n], qD=curves[n + 1], qD_before=curves[n]) for n in range(len(profiled))]"
