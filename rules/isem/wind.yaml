format: 1
symbols:
  closing_code: {meaning: The code that closes a wind order, like: code}
  ceiling: {meaning: What a wind unit could give, like: qD}
  wind_orders: {meaning: A wind unit's orders of one kind, type: list of Profiled}
  wind_dispatch: {meaning: The dispatch of a wind unit, like: dispatch}
  deemed_price: {meaning: The Bid Offer Price of a wind unit, like: PBO}
  deemed_offer: {meaning: The offer data of a wind unit, type: Submission}

rules:
  - id: isem.wind-orders
    title: Constraints or curtailments of a wind unit
    clause: day2.topic5
    summary: >
      An instruction opens an order only if none of its kind is open; otherwise it changes that order's limit. The
      profile steps to the lesser of the limit and what the unit could give.
    defines: wind_orders
    where:
      own: "[x for x in in_sequence if x.code in [code, closing_code]]"
      times: "[x.effective_time for x in own] + [billing_end]"
    requires:
      - {that: "code in ['CURL', 'LOCL']", field: code, else: "a wind order is opened by CURL or LOCL, not by {code}"}
      - for: n in range(1, len(own))
        that: own[n - 1].effective_time != own[n].effective_time or own[n - 1].issue_time != own[n].issue_time
        field: instructions
        else: unit {own[n].unit} has two instructions at {own[n].effective_time} with one issue time, so neither is the later
      - for: n in range(len(own)) if own[n].code == closing_code
        that: n > 0 and own[n - 1].code == code
        field: instructions
        else: the {closing_code} to unit {own[n].unit} at {own[n].effective_time} closes nothing, as no {code} is open
    formula: |
      [Profiled(issue_time=own[n].issue_time, effective_time=times[n], closes=times[stop],
                levels=min(overlay([flat(y, times[k], times[k + 1]) for k in range(n, stop) for y in [own[k].level] if y is not None]),
                           ceiling))
       for n in range(len(own)) if n == 0 or own[n - 1].code == closing_code
       for stop in [first([k for k in range(n, len(own)) if own[k].code == closing_code], default=len(own))]]

  - id: isem.wind-dispatch
    title: Dispatch of a wind unit
    clause: day2.topic5
    summary: The FPN, less whatever the open orders take. There are no ramps and no pseudo instructions.
    readings: IS-16
    defines: wind_dispatch
    inputs: [in_sequence, FPN, outturn, billing_end]
    where:
      ceiling: FPN if outturn is None else min(FPN, outturn)
      constraints: wind_orders(code='LOCL', closing_code='LCLO')
      curtailments: wind_orders(code='CURL', closing_code='CRLO')
    formula: |
      Dispatch(profiled=sorted(constraints + curtailments, key=lambda p: (p.effective_time, p.issue_time)),
               actual=min(overlay([FPN] + [p.levels for p in constraints]), overlay([FPN] + [p.levels for p in curtailments])))

  - id: isem.deemed-price
    title: Deemed price of wind
    clause: day2.topic5
    summary: Zero, so that a firm unit keeps its ex-ante revenue when it is constrained.
    defines: deemed_price
    formula: 0

  - id: isem.deemed-offer
    title: Offer data of a wind unit
    clause: day2.topic5
    summary: Wind submits none. One band, which stretches over all its output, has the deemed price.
    defines: deemed_offer
    inputs: [billing_start, billing_end]
    formula: |
      Submission(offer='deemed', format='default', known_from=known_from(submitted=None), time_from=billing_start, time_to=billing_end,
                 bands=[Band(number=1, limit=0)], band_prices=[BandPrice(band=1, inc_price=deemed_price, dec_price=deemed_price)],
                 no_load_cost=0, start_cost=0)
