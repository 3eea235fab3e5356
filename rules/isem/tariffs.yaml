format: 1
symbols:
  PMBU: {meaning: Market Back Up Price, like: PIMB}
  PIMP: {meaning: Imperfections Price, unit: EUR/MWh, typical: [5, 15]}
  FCIMP: {meaning: Imperfections Charge Factor, typical: [0.8, 1.2]}
  PREV: {meaning: Residual Error Volume Price, unit: EUR/MWh, typical: [0.5, 2]}
  RMVIP: {meaning: Residual Meter Volume Interval Proportion of the unit's currency zone, valid: {min: 0, max: 1}, typical: [0, 1]}
  FNIEP: {meaning: Non-Interval Energy Proportion Factor, valid: {min: 0, max: 1}, typical: [0, 1]}
  PCC: {meaning: Currency Cost Price, unit: EUR/MWh, typical: [-0.1, 0.1]}
  FCCA: {meaning: Currency Adjustment Charge Factor, typical: [0.8, 1.2]}
  PVMO: {meaning: Variable Market Operator Price, unit: EUR/MWh, typical: [0.2, 0.6]}
  PTESTTARIFF: {meaning: Testing Tariff, unit: EUR/MWh, valid: {min: 0}, typical: [1, 10]}
  site_QMLF: {meaning: The loss-adjusted metered quantities of all a site's units, like: QMLF}
  administered_CIMB: {meaning: The imbalance component of an administered period, like: amount}
  CIMP: {meaning: Imperfections Charge, like: amount}
  site_CIMP: {meaning: Imperfections Charge of a Trading Site Supplier Unit, like: amount}
  CREV: {meaning: Residual Error Volume Charge, like: amount}
  CCA: {meaning: Currency Adjustment Charge, like: amount}
  CVMO: {meaning: Variable Market Operator Charge, like: amount}
  site_CVMO: {meaning: Variable Market Operator Charge of a Trading Site Supplier Unit, like: amount}
  CTEST: {meaning: Testing Charge, like: amount}

rules:
  - id: isem.administered-imbalance
    title: Administered imbalance component
    clause: day1.topic4
    summary: Every difference between meter and trades, at the back-up price.
    defines: administered_CIMB
    formula: PMBU * (QMLF - QEX)
    cases:
      - {name: blackout, origin: derived, given: {PMBU: 45, QMLF: 0, QEX: 100}, expect: -4500, working: 45 × -100}

  - id: isem.imperfections
    title: Imperfections charge
    clause: day1.topic5
    summary: A tariff on a supplier's net demand.
    defines: CIMP
    formula: QMLF * PIMP * FCIMP
    cases:
      - {name: demand, origin: derived, given: {QMLF: -200, PIMP: 5, FCIMP: 1.1}, expect: -1100, working: -200 × 5 × 1.1}

  - id: isem.site-imperfections
    title: Imperfections charge on a trading site
    clause: day1.topic5
    summary: The tariff applies only while the whole site imports.
    defines: site_CIMP
    formula: min(site_QMLF, 0) * PIMP * FCIMP
    cases:
      - {name: importing, origin: derived, given: {site_QMLF: -4, PIMP: 5, FCIMP: 1.1}, expect: -22, working: -4 × 5 × 1.1}
      - {name: exporting, origin: derived, given: {site_QMLF: 90, PIMP: 5, FCIMP: 1.1}, expect: 0, working: The site does not import.}

  - id: isem.residual-error
    title: Residual error volume charge
    clause: day1.topic6
    summary: A tariff split between demand on non-interval meters and on interval ones.
    defines: CREV
    formula: (1 - RMVIP) * (QMLF * PREV * FNIEP) + RMVIP * (QMLF * PREV * (1 - FNIEP))
    cases:
      - {name: mixed-metering, origin: derived, given: {QMLF: -200, PREV: 1.5, FNIEP: 0.6, RMVIP: 0.25}, expect: -165, working: -300 × (0.75 × 0.6 + 0.25 × 0.4)}

  - id: isem.currency-adjustment
    title: Currency adjustment charge
    clause: day1.topic7
    summary: A tariff on a supplier's net demand.
    defines: CCA
    formula: QMLF * PCC * FCCA
    cases:
      - {name: demand, origin: derived, given: {QMLF: -200, PCC: 0.015, FCCA: 2}, expect: -6, working: -200 × 0.015 × 2}

  - id: isem.market-operator
    title: Variable market operator charge
    clause: day1.topic8
    summary: One period's term. The statement sums it over the Billing Period.
    defines: CVMO
    formula: QMLF * PVMO
    cases:
      - {name: demand, origin: derived, given: {QMLF: -200, PVMO: 0.4}, expect: -80, working: -200 × 0.4}

  - id: isem.site-market-operator
    title: Variable market operator charge on a trading site
    clause: day1.topic8
    summary: As with imperfections, the tariff applies to what the whole site imports.
    defines: site_CVMO
    formula: min(site_QMLF, 0) * PVMO
    cases:
      - {name: importing, origin: derived, given: {site_QMLF: -4, PVMO: 0.4}, expect: -1.6, working: -4 × 0.4}

  - id: isem.testing
    title: Testing charge
    clause: day1.topic9
    summary: A tariff on what a unit generates while under test.
    defines: CTEST
    formula: -max(QMLF, 0) * PTESTTARIFF
    cases:
      - {name: generating, origin: derived, given: {QMLF: 80, PTESTTARIFF: 3.5}, expect: -280, working: -80 × 3.5}
      - {name: importing, origin: derived, given: {QMLF: -2, PTESTTARIFF: 3.5}, expect: 0, working: It generates nothing.}
