format: 1
symbols:
  reallocated: {meaning: Share of the unit reallocated to a Subsidiary Party, default: 0, valid: {min: 0, max: 1}, typical: [0, 1]}
  QABC: {meaning: "The Lead Party's contracted sales, less the net energy of its other units", unit: MWh, typical: [-150, 350]}
  QCE_subsidiary: {meaning: Credited Energy of the Subsidiary Party, unit: MWh, typical: [-150, 350]}
  QCE: {meaning: Credited Energy of the Lead Party, unit: MWh, typical: [-150, 350]}
  QABS: {meaning: The unit's part of the Account Period Balancing Services Volume, unit: MWh, typical: [-100, 100]}
  QAEI: {meaning: Account Energy Imbalance Volume of the Lead Party; positive is long, unit: MWh, typical: [-100, 100]}
  CAEI: {meaning: Account Energy Imbalance Cashflow; positive is a debit, unit: GBP, typical: [-5000, 5000]}
  overstated: {meaning: The bid volume that lies between FPN and MEL, unit: MWh, valid: {max: 0}, typical: [-100, 0]}
  windfall: {meaning: What the party gains from an overstated bid, unit: GBP}

rules:
  - id: gb-bm.subsidiary-energy
    title: Credited Energy of a Subsidiary Party
    clause: "gb-mel-fpn:1.1.2"
    summary: Its share of the metered volume, once balancing services are taken out.
    readings: BM-13
    defines: QCE_subsidiary
    formula: (QM - QBS) * reallocated * tlm
    cases:
      - {name: bid-from-the-fpn, origin: document, given: {QM: 150, QBS: -100, reallocated: 1, tlm: 1}, expect: 250}
      - {name: bid-from-the-mel, origin: document, given: {QM: 150, QBS: -50, reallocated: 1, tlm: 1}, expect: 200}
      - {name: part-with-losses, origin: derived, readings: BM-13, given: {QM: 150, QBS: -50, reallocated: 0.25, tlm: 0.98}, expect: 49, working: 200 × 0.25 × 0.98}

  - id: gb-bm.lead-energy
    title: Credited Energy of the Lead Party
    clause: "gb-mel-fpn:1.1.2"
    summary: The metered volume that is not reallocated.
    readings: BM-13
    defines: QCE
    formula: QM * tlm - QCE_subsidiary
    cases:
      - {name: bid-from-the-fpn, origin: document, given: {QM: 150, QCE_subsidiary: 250, tlm: 1}, expect: -100}
      - {name: bid-from-the-mel, origin: document, given: {QM: 150, QCE_subsidiary: 200, tlm: 1}, expect: -50}
      - {name: no-reallocation, origin: document, given: {QM: 150, QCE_subsidiary: 0, tlm: 1}, expect: 150}

  - id: gb-bm.account-services
    title: Balancing services of the account
    clause: ["gb-mel-fpn:1.1.2", "gb-rr-schedule:1.4.5"]
    summary: Energy delivered on instruction, RR Schedules included, is no imbalance.
    readings: BM-13
    defines: QABS
    formula: QBS * tlm
    cases:
      - {name: with-losses, origin: derived, readings: BM-13, given: {QBS: -50, tlm: 0.98}, expect: -49, working: -50 × 0.98}

  - id: gb-bm.energy-imbalance
    title: Account Energy Imbalance Volume
    clause: ["gb-mel-fpn:1.1.2", "gb-rr-schedule:1.4.5"]
    summary: Credited energy, less balancing services and contracts.
    defines: QAEI
    formula: QCE - QABS - QABC
    cases:
      - {name: bid-from-the-fpn, origin: document, clause: "gb-mel-fpn:1.1.2", given: {QCE: 150, QABS: -100, QABC: 250}, expect: 0}
      - {name: bid-from-the-mel, origin: document, clause: "gb-mel-fpn:1.1.2", given: {QCE: 150, QABS: -50, QABC: 250}, expect: -50}

  - id: gb-bm.imbalance-charge
    title: Account Energy Imbalance Cashflow
    clause: ["gb-mel-fpn:1.1.2", "gb-mel-fpn:1.1.3"]
    summary: A short account pays the System Buy Price, and a long one is paid the System Sell Price.
    defines: CAEI
    decision:
      - when: QAEI > 0
        then: -QAEI * SSP
      - otherwise: -QAEI * SBP
    cases:
      - {name: short-by-50, origin: document, clause: "gb-mel-fpn:1.1.2", given: {QAEI: -50, SBP: 18, SSP: 15}, expect: 900, working: The SSP is chosen.}
      - {name: draxx-5, origin: document, clause: "gb-mel-fpn:1.1.3", given: {QAEI: -67.5, SBP: 23.21, SSP: 16.72}, expect: 1566.68}
      - {name: long, origin: derived, given: {QAEI: 90, SBP: 23.21, SSP: 16.72}, expect: -1504.8, working: -90 × 16.72}

  - id: gb-bm.windfall
    title: Gain from an overstated bid
    clause: "gb-mel-fpn:1.1.3"
    summary: The party pays the bid price for volume that it never had, and is spared imbalance on the same volume.
    defines: windfall
    formula: CB(QAB=overstated) + CAEI(QAEI=QAEI + QABS(QBS=overstated)) - CAEI()
    cases:
      - {name: draxx-5-contracted-to-fpn, origin: document, given: {overstated: -67.5, bid_price: 15.80, tlm: 1, QAEI: 0, SBP: 23.21, SSP: 16.72}, expect: 500.18}
      - {name: draxx-5-long, origin: document, given: {overstated: -67.5, bid_price: 15.80, tlm: 1, QAEI: 90, SBP: 23.21, SSP: 16.72}, expect: 62.10}
