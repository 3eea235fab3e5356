format: 1
symbols:
  least_action: {meaning: The greatest change that counts as none, unit: MW}
  price_step: {meaning: The precision to which a price is fixed before it is summed, unit: GBP/MWh}
  energy_step: {meaning: The precision to which an energy is fixed before it is summed, unit: MWh}
  width: {meaning: How far an action can go, unit: MW, typical: [0, 400]}
  pumping: {meaning: A unit's pump load, unit: MW, valid: {min: 0}, typical: [0, 300]}
  action_band: {meaning: What one action can do and at what price, type: ActionBand}
  unit_bands: {meaning: What a unit can do in a half hour, type: Bands}
  bands: {meaning: What each unit can do in each half hour, type: list of list of Bands}
  one_bands: {meaning: What a unit can do in a half hour, type: Bands}
  cleared: {meaning: The MW taken from each band, type: list of Cleared}

records:
  ActionBand:
    meaning: One action that is open to the second run, or else has no width.
    fields:
      action: {like: action}
      width: {like: width}
      price: {like: price}
      fallback_price: {like: fallback_price}
  Bands:
    meaning: A unit's base in a half hour, and the actions around it.
    fields:
      FPN: {like: FPN, meaning: The Offer Base}
      pumping: {like: pumping, meaning: The Pumping Bid Base}
      desync_bid: {like: action_band, meaning: "Band 1, from SEL to zero"}
      energy_bid: {like: action_band, meaning: "Band 2, from FPN to SEL"}
      offer: {like: action_band, meaning: "Band 3: the Energy Offer, or the Sync Offer of a unit that is off"}
      pump_offer: {like: action_band, meaning: Pumping band 1}
      pump_bid: {like: action_band, meaning: Pumping band 2}
  Cleared:
    meaning: What is taken from a band.
    fields:
      band: {like: action_band}
      level: {like: level, meaning: "The MW taken: negative for a bid"}

rules:
  - id: gb-cct.least-action
    title: Least action
    clause: "4.26"
    summary: A solver's noise must not count as an accepted price, which could set a substitute.
    readings: CCT-15
    defines: least_action
    formula: 0.001

  - {id: gb-cct.price-step, title: Precision of prices, clause: "4.12", summary: Keeps a month's exact sums short., defines: price_step, formula: 0.000000000001}
  - {id: gb-cct.energy-step, title: Precision of energies, clause: "4.26", summary: Keeps a month's exact sums short., defines: energy_step, formula: 0.000000000001}

  - id: gb-cct.action-band
    title: An action and its price
    clause: ["4.13", "4.20", "4.24"]
    summary: An action with room needs a price.
    readings: CCT-17
    defines: action_band
    inputs: [unit, unit_period, action, width]
    where:
      found: "[p for p in unit_period.prices if p.action == action] if width > least_action else []"
    requires:
      - that: width <= least_action or len(found) > 0
        field: pairs
        else: >
          give no {action} price for {unit} at {unit_period.time}, and neither its earlier submissions nor any unit of its
          fuel type does; give one in last_prices
    decision:
      - when: len(found) == 0
        then: ActionBand(width=0, price=0)
      - otherwise: ActionBand(price=round(first(found).price, price_step), fallback_price=first(found).fallback_price)
    cases:
      - name: no-room
        origin: derived
        readings: CCT-15
        given:
          unit: G
          unit_period: {h: 0, time: 12:00, role: dispatched, repricing_group: other, available: {MEL: 400, SEL: 100, MIL: 0}, SRMC: 40, prices: [{action: energy_offer, price: 60}]}
          action: energy_offer
          width: 0.001
        expect: {width: 0, price: 0}
        working: A change of 0.001 MW would be no action, so the band is closed.

  - id: gb-cct.unit-bands
    title: A unit's bands
    clause: ["4.9", "4.10", "4.13", "4.14", "4.16", "4.17", "4.20", "4.21", "5.25"]
    summary: Tables 6 to 9, with each quantity capped by the unit's limits.
    readings: [CCT-5, CCT-8, CCT-14]
    defines: unit_bands
    inputs: [generator, unit_period, FPN, pumping]
    where:
      unit: generator.unit
      a: unit_period.available
      dispatched: unit_period.role == "dispatched"
      may_stop: FPN > 0 and (unit_period.role == "sbr" or (dispatched and generator.must_run is None))
    formula: |
      Bands(desync_bid=action_band(action="desync_bid", width=a.SEL if may_stop else 0),
            energy_bid=action_band(action="energy_bid", width=FPN - a.SEL),
            offer=action_band(action="energy_offer" if FPN > 0 else "sync_offer", width=a.MEL - FPN if dispatched else 0),
            pump_offer=action_band(action="pump_offer", width=pumping),
            pump_bid=action_band(action="pump_bid", width=-a.MIL - pumping if generator.kind == "pumped_storage" else 0))

  - id: gb-cct.bands
    title: The simulated balancing mechanism
    clause: ["4.7", "4.9", "4.16", "4.1"]
    summary: Every unit's bands, around the first run's dispatch.
    defines: bands
    inputs: [day, dispatch]
    formula: |
      [[unit_bands(generator=u.generator, unit_period=t, FPN=dispatch.output[u.n][t.h], pumping=dispatch.pump_load[u.n][t.h])
        for t in u.periods] for u in day.units]

  - id: gb-cct.cleared
    title: Cleared quantities
    clause: ["4.2", "4.14", "4.21", "4.22"]
    summary: The bands that take a unit from its base to its new level, in their order whatever their prices.
    readings: [CCT-5, CCT-8]
    defines: cleared
    inputs: [one_bands, level, pumping]
    where:
      b: one_bands
      taken: |
        [Cleared(band=b.desync_bid, level=-b.desync_bid.width if level == 0 else 0),
         Cleared(band=b.energy_bid, level=-min(max(b.FPN - level, 0), b.energy_bid.width)),
         Cleared(band=b.offer, level=min(max(level - b.FPN, 0), b.offer.width)),
         Cleared(band=b.pump_offer, level=min(max(b.pumping - pumping, 0), b.pump_offer.width)),
         Cleared(band=b.pump_bid, level=-min(max(pumping - b.pumping, 0), b.pump_bid.width))]
    formula: "[c for c in taken if abs(c.level) > least_action]"
    cases:
      - name: the-greatest-change-that-is-no-action
        origin: derived
        readings: CCT-15
        given:
          one_bands: &idle
            FPN: 0
            pumping: 0
            desync_bid: {action: desync_bid, width: 0, price: 0}
            energy_bid: {action: energy_bid, width: 0, price: 0}
            offer: {action: sync_offer, width: 100, price: 90}
            pump_offer: {action: pump_offer, width: 0, price: 0}
            pump_bid: {action: pump_bid, width: 100, price: 5}
          level: 0
          pumping: 0.001
        expect: []
        working: It pumps only 0.001 MW more.
      - name: just-beyond-it
        origin: derived
        readings: CCT-15
        given: {one_bands: *idle, level: 0, pumping: 0.0015}
        expect: [{band: {action: pump_bid, price: 5}, level: -0.0015}]
        working: More than 0.001 MW is a Pump Bid.

  - id: gb-cct.accepted
    title: Accepted bids and offers
    clause: ["4.26", "4.2"]
    summary: The difference between the two runs, by unit, half hour and band.
    defines: accepted
    inputs: [day, bands, dispatch]
    formula: |
      [Accepted(time=t.time, unit=u.generator.unit, action=c.band.action, repricing_group=t.repricing_group,
                volume=round(c.level * hours(period_length), energy_step), price=c.band.price, fallback_price=c.band.fallback_price)
       for u in day.units for t in u.periods
       for c in cleared(one_bands=bands[u.n][t.h], level=dispatch.output[u.n][t.h], pumping=dispatch.pump_load[u.n][t.h])]
