format: 1
symbols:
  offers: {meaning: Submissions of Commercial Offer Data, type: table of Offer, default: []}
  offer_steps: {meaning: The price quantity pairs of each submission, type: table of OfferStep, default: []}
  offer: {meaning: A submission's name within its unit, type: text}
  format: {meaning: "Default Complex, Trading Day Specific Complex or Trading Period Specific Simple", type: text, choices: [default, complex, simple]}
  no_load_cost: {meaning: No Load Cost, unit: EUR/h, valid: {min: 0}, typical: [0, 5000]}
  start_cost: {meaning: Start Up Cost, unit: EUR, valid: {min: 0}, typical: [0, 80000]}
  curve: {meaning: The pairs of an inc or a dec curve in order, type: list of OfferStep}
  limit: {meaning: A band's edge furthest from zero, like: level}
  curve_price: {meaning: A curve's price in a band, like: PBO}
  submitted_offer: {meaning: One submission, type: Offer}
  submission: {meaning: One submission with its curves merged, type: Submission}
  submissions: {meaning: A unit's submissions in the order made, type: list of Submission}

records:
  Offer:
    meaning: One submission of Commercial Offer Data.
    key: [unit, offer]
    fields:
      unit: {like: unit}
      offer: {like: offer}
      format: {like: format}
      submitted: {like: submitted}
      time_from: {meaning: The start of the periods that it is for, type: optional time}
      time_to: {meaning: Their end, type: optional time}
      no_load_cost: {like: no_load_cost, type: optional number}
      start_cost: {like: start_cost, type: optional number}
    requires:
      - that: (time_from is not None and time_to is not None) or format == 'default'
        field: "{'time_from' if time_from is None else 'time_to'}"
        else: the {format} offer {offer} of unit {unit} needs the times that it is for
      - for: t in [time_from] if t is not None and time_to is not None
        that: t < time_to
        field: time_to
        else: offer {offer} of unit {unit} from {t} must end after it starts
      - that: (no_load_cost is not None and start_cost is not None) or format == 'simple'
        field: "{'no_load_cost' if no_load_cost is None else 'start_cost'}"
        else: the {format} offer {offer} of unit {unit} needs a no-load cost and a start cost
      - that: (no_load_cost is None and start_cost is None) or format != 'simple'
        field: format
        else: the simple offer {offer} of unit {unit} cannot have fixed costs

  OfferStep:
    meaning: A price quantity pair. The price applies from the next quantity nearer zero up to its own.
    key: [unit, offer, direction, step]
    fields:
      unit: {like: unit}
      offer: {like: offer}
      direction: {meaning: Which curve it is on, type: text, choices: [inc, dec]}
      step: {meaning: Its place on the curve; quantities rise with it, type: integer, typical: [1, 10]}
      quantity: {meaning: Its level of output, like: level}
      price: {like: PBO}

  BandPrice:
    meaning: A band's two prices.
    key: [band]
    fields:
      band: {like: i}
      inc_price: {like: PBO}
      dec_price: {like: PBO}

  Submission:
    meaning: Offer data as one set of bands, over the periods whose gate it met.
    fields:
      offer: {like: offer}
      format: {like: format}
      known_from: {like: known_from}
      time_from: {like: time}
      time_to: {like: time}
      bands: {like: bands}
      band_prices: {meaning: Each band's prices, type: table of BandPrice}
      no_load_cost: {like: no_load_cost}
      start_cost: {like: start_cost}

rules:
  - id: isem.curve-price
    title: A curve's price in a band
    clause: day1.topic10
    summary: The price of the first pair, going out from zero, that reaches the band's limit; beyond the last, its price.
    readings: [IS-8, IS-17]
    defines: curve_price
    where:
      outward: "sorted([s for s in curve if s.quantity * limit > 0], key=lambda s: abs(s.quantity))"
    requires:
      - {that: len(outward) > 0, field: curve, else: "has no pair on the same side of zero as {limit} MW"}
    formula: first([s.price for s in outward if abs(s.quantity) >= abs(limit)], default=last(outward).price)
    cases:
      - name: a-pair-at-zero-prices-no-band
        origin: derived
        readings: IS-17
        given: {limit: 50, curve: [{unit: S, offer: a, direction: inc, step: 1, quantity: 0, price: 30}]}
        rejects: curve
        working: A price applies from nearer zero out to its own quantity, so this one is on neither side.

  - id: isem.submission
    title: Inc and dec curves as one set of bands
    clause: day1.topic10
    summary: Every quantity on either curve ends a band, which takes a price from each.
    readings: [IS-12, IS-17]
    defines: submission
    inputs: [submitted_offer, offer_steps, gate_lead, billing_start, billing_end]
    where:
      x: submitted_offer
      submitted: x.submitted
      time_from: billing_start if x.time_from is None else x.time_from
      time_to: billing_end if x.time_to is None else x.time_to
      incs: "sorted([s for s in offer_steps if s.direction == 'inc'], key=lambda s: s.step)"
      decs: "sorted([s for s in offer_steps if s.direction == 'dec'], key=lambda s: s.step)"
      limits: "sorted(distinct([s.quantity for s in offer_steps]), key=lambda y: y)"
      below: len([y for y in limits if y < 0])
      bands: "[Band(number=n - below + (1 if n >= below else 0), limit=limits[n]) for n in range(len(limits))]"
    requires:
      - that: len(incs) > 0 and len(decs) > 0
        field: offer_steps
        else: offer {x.offer} of unit {x.unit}, from {time_from}, needs both an inc and a dec curve
      - for: c in [incs, decs] for n in range(1, len(c))
        that: c[n - 1].quantity < c[n].quantity
        field: offer_steps
        else: >-
          the {c[n].direction} quantities in offer {x.offer} of unit {x.unit}, from {time_from}, are out of order:
          step {c[n].step} has {c[n].quantity} MW after {c[n - 1].quantity} MW
      - for: s in offer_steps
        that: all(any(t.quantity * s.quantity > 0 for t in c) for c in [incs, decs])
        field: offer_steps
        else: >-
          offer {x.offer} of unit {x.unit}, from {time_from}, has a quantity of {s.quantity} MW;
          it cannot be zero, and both curves must price that side of zero
      - for: t in [time_from, time_to]
        that: floor(t, period_length) == t
        field: offers
        else: offer {x.offer} of unit {x.unit} starts or ends at {t}, within a period
      - that: x.time_to is None or open_from < time_to
        field: offers
        else: offer {x.offer} of unit {x.unit}, from {time_from}, was submitted at {known_from}, after gate closure
    formula: |
      Submission(offer=x.offer, format=x.format, time_from=max(time_from, open_from),
                 band_prices=[BandPrice(band=b.number, inc_price=curve_price(curve=incs, limit=b.limit),
                                        dec_price=curve_price(curve=decs, limit=b.limit)) for b in bands],
                 no_load_cost=0 if x.no_load_cost is None else x.no_load_cost,
                 start_cost=0 if x.start_cost is None else x.start_cost)
    cases:
      - name: curves-with-different-quantities
        origin: derived
        readings: IS-17
        given:
          billing_start: 10:00
          billing_end: 12:00
          gate_lead: 60
          submitted_offer: {unit: S, offer: a, format: simple, time_from: 10:00, time_to: 11:00}
          offer_steps:
            - {unit: S, offer: a, direction: inc, step: 1, quantity: -70, price: 30}
            - {unit: S, offer: a, direction: inc, step: 2, quantity: 50, price: 60}
            - {unit: S, offer: a, direction: inc, step: 3, quantity: 100, price: 90}
            - {unit: S, offer: a, direction: dec, step: 1, quantity: -70, price: 5}
            - {unit: S, offer: a, direction: dec, step: 2, quantity: -30, price: 10}
            - {unit: S, offer: a, direction: dec, step: 3, quantity: 80, price: 40}
        expect:
          bands: [{number: -2, limit: -70}, {number: -1, limit: -30}, {number: 1, limit: 50}, {number: 2, limit: 80}, {number: 3, limit: 100}]
          band_prices:
            - {band: -2, inc_price: 30, dec_price: 5}
            - {band: -1, inc_price: 30, dec_price: 10}
            - {band: 1, inc_price: 60, dec_price: 40}
            - {band: 2, inc_price: 90, dec_price: 40}
            - {band: 3, inc_price: 90, dec_price: 40}
        working: Five different quantities make five bands. The last dec price, to 80 MW, carries on to 100 MW.

  - id: isem.submissions
    title: A unit's offer data
    clause: day2.topic2
    summary: Every submission that could price a period, in the order made.
    defines: submissions
    where:
      steps: grouped(offer_steps, [s.offer for s in offer_steps], [x.offer for x in offers])
      merged: "[submission(submitted_offer=offers[n], offer_steps=steps[n]) for n in range(len(offers))]"
      made: "sorted([s for s in merged if s.time_from < s.time_to], key=lambda s: (s.known_from, s.format, s.time_from))"
      named: distinct([s.offer for s in offer_steps])
      owners: grouped(offers, [x.offer for x in offers], named)
    requires:
      - for: n in range(len(named))
        that: len(owners[n]) > 0
        field: offer_steps
        else: unit {unit} has steps for an offer {named[n]} that is not in `offers`
      - for: n in range(1, len(made)) for a in [made[n - 1]] for b in [made[n]] if a.known_from == b.known_from and a.format == b.format
        that: a.time_to <= b.time_from
        field: offers
        else: the {b.format} offers {a.offer} and {b.offer} of unit {unit} both cover {b.time_from}, and neither was submitted later
    formula: made
