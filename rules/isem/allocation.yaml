format: 1
symbols:
  acceptances: {meaning: The period's priced and loss-adjusted quantities, type: table of Acceptance}
  QUNDEL: {meaning: Undelivered Quantity, unit: MWh, typical: [-40, 40]}
  QBIAS: {meaning: Biased Quantity, unit: MWh, typical: [-40, 40]}
  to_allocate: {meaning: The size of the quantity to allocate, like: offered}
  ranked_ahead: {meaning: The size of all that ranks ahead, like: offered}
  size: {meaning: The size of an acceptance, like: offered}
  share: {meaning: The size of an acceptance's share, like: offered}
  highest_first: {meaning: Whether the ranking runs from the highest price down, type: boolean}
  offer_shares: {meaning: Each accepted offer's share, type: table of Share}
  bid_shares: {meaning: Each accepted bid's share, type: table of Share}
  undelivery: {meaning: Metered less dispatched energy, like: QUNDEL}
  undelivered: {meaning: The undelivered shares, type: table of Share}
  biased: {meaning: The biased shares, type: table of Share}
  allocated: {meaning: The acceptances with their shares, type: list of Allocated}

records:
  Acceptance:
    meaning: What one order takes from one band, priced and adjusted for losses.
    key: [order, band]
    fields:
      order: {like: o}
      band: {like: i}
      inc_price: {meaning: The price of the offer, like: PBO}
      dec_price: {meaning: The price of the bid, like: PBO}
      QAOLF: {meaning: Accepted offer, like: offered}
      QABLF: {meaning: Accepted bid, like: bid}
      QAOOPOLF: {meaning: The offer's part that undoes a bid, like: offered}
      QABBPOLF: {meaning: The bid's part that undoes an offer, like: bid}
      QABNFLF: {meaning: The bid's non-firm part, like: bid}
      QABCURLLF: {meaning: The bid's curtailed part, like: bid}
      QAOTOTSOLF: {meaning: The offer's part due to trade opposite TSO, like: offered}
      QABTOTSOLF: {meaning: The bid's part due to trade opposite TSO, like: bid}

  Share:
    meaning: The part of a total that falls on one acceptance.
    key: [order, band]
    fields:
      order: {like: o}
      band: {like: i}
      quantity: {meaning: Positive on an offer and negative on a bid, unit: MWh, typical: [-40, 40]}
      PBO: {like: PBO}

  Allocated:
    meaning: An acceptance with its undelivered and biased shares.
    fields:
      accepted: {meaning: The acceptance, type: Acceptance}
      QAOUNDEL: {meaning: Undelivered Accepted Offer Quantity, like: offered}
      QABUNDEL: {meaning: Undelivered Accepted Bid Quantity, like: bid}
      QAOBIAS: {meaning: Biased Accepted Offer Quantity, like: offered}
      QABBIAS: {meaning: Biased Accepted Bid Quantity, like: bid}

rules:
  - id: isem.undelivered-total
    title: Undelivered Quantity
    clause: day1.topic12
    summary: Metered less dispatched energy.
    defines: QUNDEL
    formula: QMLF - QDLF
    cases:
      - {name: short, origin: derived, given: {QMLF: 46, QDLF: 50}, expect: -4, working: 46 - 50}

  - id: isem.biased-total
    title: Biased Quantity
    clause: day1.topic13
    summary: Traded less notified energy.
    defines: QBIAS
    formula: QEX - QFPNLF
    cases:
      - {name: notified-too-little, origin: derived, given: {QEX: 53, QFPNLF: 50}, expect: 3, working: 53 - 50}

  - id: isem.share
    title: One acceptance's share
    clause: [day1.topic12, day1.topic13]
    summary: The whole acceptance, or what is left of the total after those that rank ahead.
    defines: share
    formula: min(size, max(to_allocate - ranked_ahead, 0))
    cases:
      - {name: the-remainder, origin: derived, given: {size: 10, to_allocate: 12, ranked_ahead: 8}, expect: 4, working: 12 - 8 is less than 10.}

  - id: isem.offer-shares
    title: Allocation to offers
    clause: [day1.topic12, day1.topic13]
    summary: Fills the accepted offers in order of inc price.
    readings: IS-4
    defines: offer_shares
    where:
      ranked: "sorted(acceptances, key=lambda a: (-a.inc_price if highest_first else a.inc_price, a.order, a.band))"
    formula: |
      [Share(order=a.order, band=a.band, PBO=a.inc_price,
             quantity=share(size=a.QAOLF, ranked_ahead=sum(ranked[k].QAOLF for k in range(n))))
       for n in range(len(ranked)) for a in [ranked[n]] if a.QAOLF > 0]

  - id: isem.bid-shares
    title: Allocation to bids
    clause: [day1.topic12, day1.topic13]
    summary: Fills the accepted bids in order of dec price.
    readings: IS-4
    defines: bid_shares
    where:
      ranked: "sorted(acceptances, key=lambda a: (-a.dec_price if highest_first else a.dec_price, a.order, a.band))"
    formula: |
      [Share(order=a.order, band=a.band, PBO=a.dec_price,
             quantity=-share(size=-a.QABLF, ranked_ahead=-sum(ranked[k].QABLF for k in range(n))))
       for n in range(len(ranked)) for a in [ranked[n]] if a.QABLF < 0]

  - id: isem.undelivered
    title: Undelivered acceptances
    clause: [day1.topic12, day1.topic14]
    summary: A shortfall falls on the dearest offers first, and a surplus on the lowest-priced bids.
    defines: undelivered
    decision:
      - when: undelivery < 0
        then: offer_shares(to_allocate=-undelivery, highest_first=True)
      - when: undelivery > 0
        then: bid_shares(to_allocate=undelivery, highest_first=False)
      - otherwise: "[]"

  - id: isem.biased
    title: Biased acceptances
    clause: day1.topic13
    summary: An FPN below the trades biases the cheapest offers first, and one above them the highest-priced bids.
    defines: biased
    decision:
      - when: QBIAS > 0
        then: offer_shares(to_allocate=QBIAS, highest_first=False)
      - when: QBIAS < 0
        then: bid_shares(to_allocate=-QBIAS, highest_first=True)
      - otherwise: "[]"

  - id: isem.allocated
    title: Acceptances with their shares
    clause: [day1.topic12, day1.topic13]
    summary: Puts each acceptance beside its undelivered and biased shares.
    defines: allocated
    inputs: [acceptances, QMLF, QDLF, QEX, QFPNLF]
    where:
      undelivery: QUNDEL
    decision:
      - when: len(acceptances) == 0
        then: "[]"
      - otherwise: |
          [Allocated(accepted=a, QAOUNDEL=max(missing, 0), QABUNDEL=min(missing, 0), QAOBIAS=max(bias, 0), QABBIAS=min(bias, 0))
           for a in acceptances
           for missing in [sum(s.quantity for s in undelivered if s.order == a.order and s.band == a.band)]
           for bias in [sum(s.quantity for s in biased if s.order == a.order and s.band == a.band)]]
    invariants:
      - says: no share is greater than its acceptance
        for: a in allocated
        that: max(a.QAOUNDEL, a.QAOBIAS) <= a.accepted.QAOLF and min(a.QABUNDEL, a.QABBIAS) >= a.accepted.QABLF
