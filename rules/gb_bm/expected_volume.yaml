format: 1
symbols:
  QM: {meaning: BM Unit Metered Volume, unit: MWh, typical: [-150, 350]}
  QAS: {meaning: Applicable Balancing Services Volume, unit: MWh, default: 0, typical: [-10, 10]}
  BMUADDV: {meaning: BMUADDV of T4.3, unit: MWh, default: 0, typical: [-10, 10]}
  SNBABSVD: {meaning: SNBABSVD of T4.3, unit: MWh, default: 0, typical: [-10, 10]}
  QDD: {meaning: QDD of T4.3, unit: MWh, default: 0, typical: [-10, 10]}
  QBSD: {meaning: QBSD of T4.3, unit: MWh, default: 0, typical: [-10, 10]}
  SEV: {meaning: Settlement Expected Volume of a Baselined unit, type: optional number, unit: MWh, typical: [-150, 350]}
  period_FPN: {meaning: Period FPN, unit: MWh, typical: [-150, 350]}
  other_services: {meaning: The terms of QBS that come from no acceptance, unit: MWh, typical: [-10, 10]}
  QBS: {meaning: Period BM Unit Balancing Services Volume, unit: MWh, typical: [-100, 100]}
  notified_volume: {meaning: "The Settlement Expected Volume, or else the Period FPN", unit: MWh, typical: [-150, 350]}
  QME: {meaning: Period Expected Metered Volume, unit: MWh, typical: [-150, 350]}
  QII: {meaning: Period Information Imbalance Volume, unit: MWh, valid: {min: 0}, typical: [0, 50]}
  IIP: {meaning: Information Imbalance Price, unit: GBP/MWh}
  CII: {meaning: Information Imbalance Charge; positive is a debit, unit: GBP, typical: [0, 500]}

rules:
  - id: gb-bm.period-fpn
    title: Period FPN
    clause: T4.3
    summary: The energy of the FPN.
    defines: period_FPN
    formula: integral(FPN)
    cases:
      - {name: fpn-of-500, origin: document, clause: [T4.3, "gb-mel-fpn:1.1.2"], given: {FPN: [[10:00, 10:30, 500, 500]]}, expect: 250}

  - id: gb-bm.other-services
    title: Balancing services outside acceptances
    clause: T4.3
    summary: These volumes are calculated elsewhere, so they are inputs.
    defines: other_services
    formula: QAS + BMUADDV + SNBABSVD - QDD + QBSD
    cases:
      - {name: signs, origin: derived, given: {QAS: 1, BMUADDV: 2, SNBABSVD: 4, QDD: 8, QBSD: 16}, expect: 15, working: 1 + 2 + 4 - 8 + 16}

  - id: gb-bm.balancing-services
    title: Balancing Services Volume
    clause: [T4.3, "gb-rr-schedule:1.4.5"]
    summary: Every accepted volume, those of RR Schedules too, and the other services.
    defines: QBS
    formula: offer_volume + bid_volume + rr_offer_volume + rr_bid_volume + other_services
    cases:
      - name: every-term
        origin: derived
        given: {offer_volume: 16, bid_volume: -8, rr_offer_volume: 4, rr_bid_volume: -2, other_services: 1}
        expect: 11
        working: 16 - 8 + 4 - 2 + 1

  - id: gb-bm.notified-volume
    title: The volume expected with no balancing
    clause: T4.3
    summary: A Baselined unit's Settlement Expected Volume takes the place of its FPN.
    defines: notified_volume
    formula: SEV if SEV is not None else period_FPN
    cases:
      - {name: baselined-at-zero, origin: derived, given: {SEV: 0, period_FPN: 20}, expect: 0, working: SEV is given.}

  - id: gb-bm.expected-volume
    title: Period Expected Metered Volume
    clause: T4.3
    summary: What the unit notified, plus its balancing services.
    defines: QME
    formula: notified_volume + QBS
    cases:
      - {name: bid-of-100, origin: document, clause: [T4.3, "gb-mel-fpn:1.1.2"], given: {notified_volume: 250, QBS: -100}, expect: 150}

  - id: gb-bm.information-imbalance
    title: Information Imbalance Volume
    clause: T4.3
    summary: How far the meter is from what was expected, either way.
    defines: QII
    formula: abs(QM - QME)
    cases:
      - {name: short, origin: derived, given: {QM: 140, QME: 150}, expect: 10, working: "|140 - 150|"}

  - id: gb-bm.information-price
    title: Information Imbalance Price
    clause: T4.3
    summary: The price is zero.
    defines: IIP
    formula: 0

  - id: gb-bm.information-charge
    title: Information Imbalance Charge
    clause: T4.3
    summary: The volume at its price.
    defines: CII
    formula: QII * IIP
    cases:
      - {name: free, origin: derived, given: {QII: 10}, expect: 0, working: 10 × 0}
