format: 1
symbols:
  site_QFPN: {meaning: The FPN quantities of a site's generator units, like: QFPN}
  site_QM: {meaning: The metered quantities of a site's supplier units, like: QM, typical: [-10, 0]}
  site_QAB: {meaning: The accepted bids of a site's generator units, like: bid}
  site_qFAQ: {meaning: A site's Firm Access Quantity, unit: MW, valid: {min: 0}, typical: [0, 400]}
  QAB: {meaning: The unit's accepted bids, like: bid}
  QFPN_S: {meaning: A site's notified energy above its firm access, like: offered}
  unit_qFAQ: {meaning: The unit's share of its site's firm access, unit: MW}

rules:
  - id: isem.site-non-firm
    title: A site's non-firm notification
    clause: day2.topic4
    summary: What its units notified, net of its own demand, above its firm access.
    defines: QFPN_S
    formula: max(site_QFPN + site_QM - site_qFAQ * DISP, 0)
    cases:
      - {name: net-of-demand, origin: derived, given: {site_QFPN: 150, site_QM: -5, site_qFAQ: 240}, expect: 25, working: 150 - 5 - 120}

  - id: isem.unit-firm-access
    title: A unit's firm access
    clause: day2.topic4
    summary: The site's non-firm energy falls on its units in proportion to their accepted bids.
    readings: IS-25
    defines: unit_qFAQ
    decision:
      - when: site_QAB < 0
        then: max(QFPN - QFPN_S * (QAB / site_QAB), 0) / DISP
      - otherwise: QFPN / DISP
    cases:
      - {name: a-fifth-of-the-bids, origin: derived, given: {QFPN: 50, QFPN_S: 25, QAB: -8, site_QAB: -40}, expect: 90, working: (50 - 25 / 5) / 0.5}
      - {name: no-bids, origin: derived, given: {QFPN: 50, QFPN_S: 25, QAB: 0, site_QAB: 0}, expect: 100, working: 50 / 0.5}
