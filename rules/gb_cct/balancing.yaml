# How the second run moves units from the first run's schedule.
format: 1
symbols:
  balancing_cost: {meaning: The cost of a day's bids and offers, type: variable, unit: GBP}
  bid: {meaning: A unit's bid, type: ActionBand}
  offer: {meaning: The offer on the other side of its base, type: ActionBand}
  crossed: {meaning: Whether taking a bid and an offer of one unit at once would pay, type: boolean}

rules:
  - id: gb-cct.offered
    title: Offer taken
    clause: ["4.10", "4.13"]
    summary: Output above the base.
    defines: offered
    variable: {of: balancing, for: [u in committed, t in u.periods], unit: MW, min: 0, tolerance: 0.001, at: &where "{u.generator.unit} at {t.time}"}

  - id: gb-cct.bid-down
    title: Energy Bid taken
    clause: ["4.10", "4.13"]
    summary: Output below the base, while the unit stays on.
    defines: bid_down
    variable: {of: balancing, for: [u in committed, t in u.periods], unit: MW, min: 0, tolerance: 0.001, at: *where}

  - id: gb-cct.rising
    title: Direction of a change
    clause: "4.22"
    summary: 1 if the unit takes its offer. It is needed only where taking both bands at once would pay.
    defines: rising
    variable:
      of: balancing
      for: [u in committed, t in u.periods]
      whole: true
      min: 0
      max: 1 if crossed(bid=bands[u.n][t.h].energy_bid, offer=bands[u.n][t.h].offer) else 0
      at: *where

  - id: gb-cct.crossed
    title: Prices out of order
    clause: ["4.22", "4.8"]
    summary: A unit's bid is above its offer, and both have room.
    defines: crossed
    inputs: [bid, offer]
    formula: bid.width > 0 and offer.width > 0 and bid.price > offer.price

  - id: gb-cct.redispatch
    title: Output from its base
    clause: ["4.9", "4.10", "4.22"]
    summary: A unit that is on is at its base, plus its offer, less its bid.
    defines: from_base
    constraint:
      of: balancing
      for: u in committed for t in u.periods
      that: output[u.n][t.h] == bands[u.n][t.h].FPN * on[u.n][t.h] + offered[u.n][t.h] - bid_down[u.n][t.h]
      at: *where

  - id: gb-cct.offer-limit
    title: Offer within its band
    clause: ["4.13", "4.14"]
    summary: Up to MEL, and only while the unit is on and not bid down.
    defines: within_offer
    constraint:
      of: balancing
      for: u in committed for t in u.periods for b in [bands[u.n][t.h]]
      that: offered[u.n][t.h] <= b.offer.width * (rising[u.n][t.h] if crossed(bid=b.energy_bid, offer=b.offer) else on[u.n][t.h])
      at: *where

  - id: gb-cct.bid-limit
    title: Energy Bid within its band
    clause: ["4.13", "4.14"]
    summary: Down to SEL. Below that the unit goes off altogether.
    defines: within_bid
    constraint:
      of: balancing
      for: u in committed for t in u.periods
      that: bid_down[u.n][t.h] <= bands[u.n][t.h].energy_bid.width * (on[u.n][t.h] - rising[u.n][t.h])
      at: *where

  - id: gb-cct.pump-offered
    title: Pump Offer taken
    clause: ["4.17", "4.20"]
    summary: Pumping below the base.
    defines: pump_offered
    variable: {of: balancing, for: [u in pumps, t in u.periods], unit: MW, min: 0, tolerance: 0.001, at: *where}

  - id: gb-cct.pump-bid
    title: Pump Bid taken
    clause: ["4.17", "4.20"]
    summary: Pumping above the base.
    defines: pump_bid_taken
    variable: {of: balancing, for: [u in pumps, t in u.periods], unit: MW, min: 0, tolerance: 0.001, at: *where}

  - id: gb-cct.pumping-less
    title: Direction of a change in pumping
    clause: "4.22"
    summary: 1 if the unit takes its Pump Offer. It is needed only where taking both bands at once would pay.
    defines: pumping_less
    variable:
      of: balancing
      for: [u in pumps, t in u.periods]
      whole: true
      min: 0
      max: 1 if crossed(bid=bands[u.n][t.h].pump_bid, offer=bands[u.n][t.h].pump_offer) else 0
      at: *where

  - id: gb-cct.pump-redispatch
    title: Pumping from its base
    clause: ["4.16", "4.17", "5.18"]
    summary: Pump load is its base, plus the bid, less the offer.
    defines: from_pumping_base
    constraint:
      of: balancing
      for: u in pumps for t in u.periods
      that: pump_load[u.n][t.h] == bands[u.n][t.h].pumping + pump_bid_taken[u.n][t.h] - pump_offered[u.n][t.h]
      at: *where

  - id: gb-cct.pump-offer-limit
    title: Pump Offer within its band
    clause: ["4.20", "4.21"]
    summary: Down to no pumping.
    defines: within_pump_offer
    constraint:
      of: balancing
      for: u in pumps for t in u.periods for b in [bands[u.n][t.h]]
      that: |
        pump_offered[u.n][t.h]
          <= (b.pumping * pumping_less[u.n][t.h] if crossed(bid=b.pump_bid, offer=b.pump_offer) else b.pumping)
      at: *where

  - id: gb-cct.pump-bid-limit
    title: Pump Bid within its band
    clause: ["4.20", "4.21"]
    summary: Up to MIL.
    defines: within_pump_bid
    constraint:
      of: balancing
      for: u in pumps for t in u.periods
      that: pump_bid_taken[u.n][t.h] <= bands[u.n][t.h].pump_bid.width * (1 - pumping_less[u.n][t.h])
      at: *where

  - id: gb-cct.balancing-cost
    title: Cost of bids and offers
    clause: ["4.6", "4.26", "4.11"]
    summary: Offers are paid and bids pay. A unit that goes off takes the whole of both its bids.
    readings: [CCT-5, CCT-8]
    defines: balancing_cost
    formula: |
      hours(period_length) * (
        sum(b.offer.price * offered[u.n][t.h] - b.energy_bid.price * bid_down[u.n][t.h]
            - (b.energy_bid.price * b.energy_bid.width + b.desync_bid.price * b.desync_bid.width) * (1 - on[u.n][t.h])
            for u in committed for t in u.periods for b in [bands[u.n][t.h]])
        + sum(b.pump_offer.price * pump_offered[u.n][t.h] - b.pump_bid.price * pump_bid_taken[u.n][t.h]
              for u in pumps for t in u.periods for b in [bands[u.n][t.h]])
        - sum(bands[u.n][t.h].energy_bid.price * withheld[u.n - len(committed)][t.h] for u in infeeds for t in u.periods))

  - id: gb-cct.arbitrage-run
    title: Arbitrage alone
    clause: "4.8"
    summary: The second run with no boundary and no logical rule. Its cost is the part that no constraint causes.
    readings: CCT-9
    defines: arbitrage_run
    inputs: [day, states, fleet, bands]
    model:
      includes: [unit_dynamics, supply, balancing]
      solution: ArbitrageSolution
      unit: GBP
      minimise: balancing_cost + drawing_cost
