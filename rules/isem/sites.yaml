format: 1
symbols:
  members: {meaning: The units of one trading site, type: list of UnitData}
  firm_limits: {meaning: The unit's qFAQ in each period, like: qFAQ, type: list of optional number}
  site_firm_limits: {meaning: Each generator unit's qFAQ in each period, like: qFAQ, type: list of list of optional number}
  generations: {meaning: The notification and dispatch of a site's generator units, type: list of Generation}
  site_demand: {meaning: The metered quantity of a site's supplier unit in each period, like: QM, type: list of number}
  site_net: {meaning: The site's net QMLF in each period, like: QMLF, type: list of number}
  settled_generator: {meaning: A generator unit's settlement, type: SettledUnit}
  settled_supplier: {meaning: A supplier unit's settlement, type: SettledUnit}
  settled_site: {meaning: The settlement of each unit on a site, type: list of SettledUnit}

records:
  PeriodOrder:
    meaning: An order in one period.
    key: [unit, period_start, order]
    fields:
      unit: {like: unit}
      period_start: {like: period_start}
      order: {like: o}
      code: {like: code}
      effective_time: {like: effective_time}
      complex_applies: {like: complex_applies}
      offer: {meaning: The submission that prices it, like: offer}

  SettledUnit:
    meaning: A unit's part of every output.
    fields:
      statement_line: {like: statement_line}
      rows: {like: rows}
      period_orders: {meaning: Its orders, type: table of PeriodOrder, default: []}
      accepted: {meaning: Its acceptances, type: table of Accepted, default: []}
      fixed_costs: {like: unit_fixed_costs, default: []}
      make_whole: {like: unit_make_whole, default: []}

rules:
  - id: isem.site-firm-limits
    title: Firm access through a Billing Period
    clause: day2.topic4
    summary: Shares out a site's firm access in each period. A site that states none is fully firm.
    defines: site_firm_limits
    where:
      concurrent: "[[g.operations[n] for g in generations] for n in range(len(site_demand))]"
    decision:
      - when: firm_access is None
        then: "[[None for x in g.operations] for g in generations]"
      - otherwise: |
          [[unit_qFAQ(QFPN=g.operations[n].QFPN, QAB=g.operations[n].QAB, site_QAB=sum(x.QAB for x in concurrent[n]),
                      QFPN_S=QFPN_S(site_QFPN=sum(x.QFPN for x in concurrent[n]), site_QM=site_demand[n], site_qFAQ=firm_access))
            for n in range(len(site_demand))]
           for g in generations]

  - id: isem.settled-generator
    title: A generator unit's settlement
    clause: [day1.topic1, day2.topic8]
    summary: Each period, and then the fixed costs. Wind submits no costs, so it has none.
    readings: IS-23
    defines: settled_generator
    inputs: [unit, registration, generation, meterings, firm_limits, parameters, edges, period_prices]
    where:
      billing_start: first(edges)
      billing_end: last(edges)
      FPN: generation.FPN
      actual: generation.actual
      horizon_start: generation.horizon_start
      operations: generation.operations
      qCR: first(c for c in [registration.capacity] if c is not None)
      settled: |
        [SettledPeriod(row=administered_period(), accepted=[], energy_cost=0) if price_row.administered
         else generator_period(operation=operations[n], qFAQ=firm_limits[n])
         for n in range(len(operations)) for period_start in [edges[n]]
         for price_row in [period_prices[n]] for metering in [meterings[n]]]
      rows: "[s.row for s in settled]"
      accepted: "[a for s in settled for a in s.accepted]"
      period_orders: |
        [PeriodOrder(period_start=edges[n], order=p.o, code=p.code, effective_time=p.effective_time,
                     complex_applies=p.complex_applies, offer=p.selected.offer)
         for n in range(len(operations)) for p in operations[n].priced]
      complex_offers: "[complex_offer(priced=x.priced, non_energy=x.non_energy) for x in operations]"
    decision:
      - when: registration.kind == 'wind'
        then: SettledUnit(statement_line=statement_line(CFC=0), period_orders=period_orders, accepted=accepted)
      - otherwise: SettledUnit(period_orders=period_orders, accepted=accepted, fixed_costs=unit_fixed_costs, make_whole=unit_make_whole)

  - id: isem.settled-supplier
    title: A supplier unit's settlement
    clause: day1.topic1
    summary: Each period's imbalance and tariffs.
    defines: settled_supplier
    inputs: [unit, registration, meterings, site_net, parameters, period_prices]
    where:
      rows: |
        [supplier_period(period_start=price_row.period_start, metering=meterings[n], site_QMLF=site_net[n])
         for n in range(len(meterings)) for price_row in [period_prices[n]]]
    formula: SettledUnit(statement_line=statement_line(CFC=0))

  - id: isem.settled-site
    title: A trading site's settlement
    clause: [day1.topic5, day2.topic4]
    summary: Its units share firm access, and its supplier unit is charged on their net import.
    defines: settled_site
    inputs: [members, firm_access, parameters, edges, period_prices]
    where:
      gate_lead: parameters.gate_lead
      aggregated_length: parameters.aggregated_length
      measured: "[meterings(unit=d.registration.unit, registration=d.registration, meters=d.meters, trades=d.trades) for d in members]"
      supplying: "[m for m in range(len(members)) if members[m].registration.kind in ['supplier', 'site_supplier']]"
      generating: "[m for m in range(len(members)) if m not in supplying]"
      generations: "[generation(unit=members[m].registration.unit, data=members[m]) for m in generating]"
      site_demand: "[sum(measured[m][n].QM for m in supplying) for n in range(len(period_prices))]"
      site_net: "[sum(each[n].QMLF for each in measured) for n in range(len(period_prices))]"
    formula: |
      [settled_generator(unit=registration.unit, generation=generations[g], meterings=measured[generating[g]], firm_limits=site_firm_limits[g])
       for g in range(len(generating)) for registration in [members[generating[g]].registration]]
      + [settled_supplier(unit=registration.unit, meterings=measured[m]) for m in supplying for registration in [members[m].registration]]
