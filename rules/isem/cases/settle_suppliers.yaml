format: 1
calculation: isem.settle
cases:
  - name: intraday-products-longer-and-shorter-than-the-period
    origin: derived
    clause: day1.topic2
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: &parameters {PIMP: 5, PREV: 1, PCC: 0.02, PVMO: 0.4, FPUG: 0.2, FDOG: 0.1, TOLENG: 0.01, TOLMW: 1, FUREG: 0.04}
      prices: [{period_start: 10:00, price: 50, WFIMB: 0}]
      units: [{unit: V, kind: supplier, FNIEP: 0.6, RMVIP: 0.25}]
      trades:
        - {unit: V, market: intraday, time_from: 10:00, time_to: 11:00, qT: -40}
        - {unit: V, market: intraday, time_from: 10:15, time_to: 10:30, qT: -20}
      meters: &meters [{unit: V, period_start: 10:00, QM: -30}]
    expect:
      periods: [{unit: V, period_start: 10:00, QEX: -25, CIMB: -250}]
    working: -40 × 0.5 - 20 × 0.25. The equal split uses no weighting factor.

  - name: site-supplier-with-metering-factors
    origin: derived
    clause: [day1.topic5, day1.topic6, day1.topic7]
    given:
      billing_start: 10:00
      billing_end: 10:30
      parameters: *parameters
      prices: [{period_start: 10:00, price: 50}]
      sites: [{site: S}]
      units: [{unit: V, kind: site_supplier, site: S, FNIEP: 0.6, RMVIP: 0.25}]
      meters: *meters
    expect:
      statement: [{unit: V, CIMP: -150, CREV: 0, CCA: 0}]
    working: The site imports 30 MWh, at 5. Whatever its factors, a site's supplier unit pays nothing for residual error or currency.
