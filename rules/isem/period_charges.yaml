format: 1
symbols:
  metering: {meaning: The unit's trades and meter reading in the period, type: Metering}
  final_quantities: {meaning: An order's quantities at the unit's firm access, type: table of Quantity}
  priced_acceptance: {meaning: A quantity priced and adjusted for losses, type: Acceptance}
  band_quantity: {meaning: What one order takes from one band, type: Quantity}
  band_price: {meaning: That band's prices, type: BandPrice}
  generator_period: {meaning: A generator unit's settled period, type: SettledPeriod}
  supplier_period: {meaning: A supplier unit's settled period, type: Period}
  administered_period: {meaning: Any unit's administered period, type: Period}

records:
  Period:
    meaning: A unit's quantities, payments and charges in one period.
    key: [unit, period_start]
    fields:
      unit: {like: unit}
      period_start: {like: period_start}
      QEX: {like: QEX}
      QMLF: {like: QMLF}
      QFPN: {like: QFPN, default: 0}
      QD: {like: QD, default: 0}
      CIMB: {meaning: Imbalance component, like: amount}
      CPREMIUM: {meaning: Premium component, like: amount, default: 0}
      CDISCOUNT: {meaning: Discount component, like: amount, default: 0}
      CAOOPO: {meaning: Offers that undo a bid, like: amount, default: 0}
      CABBPO: {meaning: Bids that undo an offer, like: amount, default: 0}
      CCURL: {meaning: Curtailment, like: amount, default: 0}
      CUNIMB: {meaning: Uninstructed imbalance, like: amount, default: 0}
      CTEST: {meaning: Testing, like: amount, default: 0}
      CIMP: {meaning: Imperfections, like: amount, default: 0}
      CREV: {meaning: Residual error volume, like: amount, default: 0}
      CCA: {meaning: Currency adjustment, like: amount, default: 0}
      CVMO: {meaning: Variable market operator charge, like: amount, default: 0}

  Accepted:
    meaning: What one order takes from one band. Only the undelivered and biased shares are adjusted for losses.
    key: [unit, period_start, order, band]
    fields:
      unit: {like: unit}
      period_start: {like: period_start}
      order: {like: o}
      band: {like: i}
      inc_price: {like: PBO}
      dec_price: {like: PBO}
      QAO: {like: offered}
      QAB: {like: bid}
      QABNF: {like: bid}
      QABCURL: {like: bid}
      QAOOPO: {like: offered}
      QABBPO: {like: bid}
      QAOTOTSO: {like: offered}
      QABTOTSO: {like: bid}
      QAOUNDEL: {like: offered}
      QABUNDEL: {like: bid}
      QAOBIAS: {like: offered}
      QABBIAS: {like: bid}

  SettledPeriod:
    meaning: A generator unit's period with the acceptances behind it.
    fields:
      row: {meaning: Its payments and charges, type: Period}
      accepted: {meaning: Its acceptances, type: table of Accepted}
      energy_cost: {meaning: The delivered acceptances at their own prices, like: amount}

rules:
  - id: isem.final-quantities
    title: An order's quantities at the unit's firm access
    clause: day2.topic4
    summary: Firm access depends on the whole site's bids, so an order with bids is measured again once they are known.
    defines: final_quantities
    where:
      p: priced_order
    decision:
      - when: qFAQ is None or all(q.QAB == 0 for q in p.quantities)
        then: p.quantities
      - otherwise: order_quantities(o=p.o, qD=p.qD, qD_before=p.qD_before, qPN=p.qPN, curtailment=p.curtailment, bands=p.selected.bands)

  - id: isem.priced-acceptance
    title: A priced acceptance
    clause: [day1.topic10, day1.topic11]
    summary: An offer takes its band's inc price and a bid its dec price. Every quantity is adjusted for losses.
    defines: priced_acceptance
    where:
      q: band_quantity
    formula: |
      Acceptance(order=q.order, band=q.band, inc_price=band_price.inc_price, dec_price=band_price.dec_price,
                 QAOLF=loss_adjusted(unadjusted=q.QAO), QABLF=loss_adjusted(unadjusted=q.QAB),
                 QAOOPOLF=loss_adjusted(unadjusted=q.QAOOPO), QABBPOLF=loss_adjusted(unadjusted=q.QABBPO),
                 QABNFLF=loss_adjusted(unadjusted=q.QABNF), QABCURLLF=loss_adjusted(unadjusted=q.QABCURL),
                 QAOTOTSOLF=loss_adjusted(unadjusted=q.QAOTOTSO), QABTOTSOLF=loss_adjusted(unadjusted=q.QABTOTSO))

  - id: isem.administered-period
    title: An administered period
    clause: day1.topic4
    summary: Only the imbalance component is settled.
    readings: IS-19
    defines: administered_period
    inputs: [unit, period_start, price_row, metering]
    where: {PMBU: price_row.price, QMLF: metering.QMLF, QEX: metering.QEX}
    formula: Period(CIMB=administered_CIMB)

  - id: isem.generator-period
    title: A generator unit's payments and charges
    clause: [day1.topic3, day1.topic9, day1.topic11, day1.topic14, day2.topic5, day2.topic6]
    summary: Everything but its fixed costs, which depend on the whole Billing Period. PCURL is needed only if it is curtailed.
    defines: generator_period
    inputs: [unit, period_start, price_row, parameters, qCR, qFAQ, metering, operation]
    where:
      loss_factor: metering.loss_factor
      QMLF: metering.QMLF
      QEX: metering.QEX
      QD: operation.QD
      QDLF: loss_adjusted(unadjusted=QD)
      QFPNLF: loss_adjusted(unadjusted=operation.QFPN)
      qFPN: operation.qFPN
      qAVAILO: operation.qAVAILO
      PIMB: price_row.price
      given_PCURL: "[p for p in [operation.marks.PCURL, price_row.PCURL] if p is not None]"
      PCURL: first(given_PCURL, default=PIMB)
      PTESTTARIFF: operation.marks.PTESTTARIFF
      FPUG: parameters.FPUG
      FDOG: parameters.FDOG
      TOLENG: parameters.TOLENG
      TOLMW: parameters.TOLMW
      FUREG: parameters.FUREG
      FRQNOR: parameters.FRQNOR
      FRQAVG: FRQNOR if price_row.FRQAVG is None else price_row.FRQAVG
      found: "[q for p in operation.priced for q in final_quantities(priced_order=p)]"
      acceptances: |
        [priced_acceptance(band_quantity=q, band_price=b)
         for q in found for b in operation.priced[q.order - 1].selected.band_prices if b.band == q.band]
    requires:
      - that: len(given_PCURL) > 0 or all(q.QABCURL == 0 for q in found)
        field: prices
        else: unit {unit} is curtailed in the period starting {period_start}, which has no PCURL
    formula: |
      SettledPeriod(
          row=Period(QFPN=operation.QFPN, QD=QD, CPREMIUM=CPREMIUM, CDISCOUNT=CDISCOUNT, CAOOPO=CAOOPO, CABBPO=CABBPO,
                     CCURL=CCURL, CUNIMB=CUNIMB, CTEST=CTEST),
          accepted=[Accepted(order=q.order, band=q.band, inc_price=s.accepted.inc_price, dec_price=s.accepted.dec_price,
                             QAO=q.QAO, QAB=q.QAB, QABNF=q.QABNF, QABCURL=q.QABCURL, QAOOPO=q.QAOOPO, QABBPO=q.QABBPO,
                             QAOTOTSO=q.QAOTOTSO, QABTOTSO=q.QABTOTSO,
                             QAOUNDEL=s.QAOUNDEL, QABUNDEL=s.QABUNDEL, QAOBIAS=s.QAOBIAS, QABBIAS=s.QABBIAS)
                    for n in range(len(found)) for q in [found[n]] for s in [allocated[n]]])

  - id: isem.supplier-period
    title: A supplier unit's payments and charges
    clause: [day1.topic3, day1.topic5, day1.topic6, day1.topic7, day1.topic8]
    summary: A Trading Site Supplier Unit pays tariffs only on its site's net import, and none for residual error or currency.
    defines: supplier_period
    inputs: [unit, period_start, price_row, parameters, registration, metering, site_QMLF]
    where:
      QMLF: metering.QMLF
      QEX: metering.QEX
      PIMB: price_row.price
      PIMP: parameters.PIMP
      PREV: parameters.PREV
      PCC: parameters.PCC
      PVMO: parameters.PVMO
      FCIMP: price_row.FCIMP
      FCCA: price_row.FCCA
    decision:
      - when: price_row.administered
        then: administered_period
      - when: registration.kind == 'supplier' and registration.FNIEP is not None and registration.RMVIP is not None
        then: Period(CIMP=CIMP, CREV=CREV(FNIEP=registration.FNIEP, RMVIP=registration.RMVIP), CCA=CCA, CVMO=CVMO)
      - otherwise: Period(CIMP=site_CIMP, CVMO=site_CVMO)
