format: 1

methodology:
  id: isem
  title: I-SEM imbalance settlement
  summary: What each unit is paid and charged in the all-island balancing market, from its dispatch instructions on.
  document: isem-imbalance-settlement

# What several topics share. Each topic's file declares the rest.
symbols:
  period_start: {meaning: Start of the period, type: time}
  period_end: {meaning: End of the period, type: time}
  period_length: {meaning: Length of an Imbalance Settlement Period, type: integer, unit: min}
  DISP: {meaning: Imbalance Settlement Period Duration, unit: h}

  o: {meaning: Order number; it restarts in each period, type: integer, typical: [1, 5]}
  i: {meaning: Band number; negative below zero output, type: integer, typical: [-2, 5]}
  qFPN: {meaning: Final Physical Notification, type: profile, unit: MW, typical: [-100, 400]}
  qPN: {meaning: The Physical Notification when the order was issued, type: profile, unit: MW, typical: [-100, 400]}
  qD: {meaning: An order's Dispatch Quantity profile, type: profile, unit: MW, typical: [-100, 400]}
  qD_before: {meaning: "The previous order's profile, or the FPN", type: profile, unit: MW, typical: [-100, 400]}
  qAVAILO: {meaning: Outturn Availability; absent is unlimited, type: optional profile, unit: MW, typical: [0, 400]}
  qFAQ: {meaning: The unit's Firm Access Quantity; absent is fully firm, type: optional number, unit: MW, typical: [0, 400]}
  curtailment: {meaning: Whether the order is a curtailment, type: boolean, default: false}

  offered: {meaning: An accepted offer or a part of one, unit: MWh, valid: {min: 0}, typical: [0, 50]}
  bid: {meaning: An accepted bid or a part of one, unit: MWh, valid: {max: 0}, typical: [-50, 0]}
  QMLF: {meaning: Loss-adjusted Metered Quantity, unit: MWh, typical: [-100, 200]}
  QEX: {meaning: Ex-Ante Quantity, unit: MWh, typical: [-100, 200]}
  QD: {meaning: Dispatch Quantity, unit: MWh, typical: [-100, 200]}
  QDLF: {meaning: Loss-adjusted Dispatch Quantity, unit: MWh, typical: [-100, 200]}
  QFPN: {meaning: Final Physical Notification Quantity, unit: MWh, typical: [-100, 200]}
  QFPNLF: {meaning: Loss-adjusted Final Physical Notification Quantity, unit: MWh, typical: [-100, 200]}
  loss_factor: {meaning: Combined Loss Adjustment Factor, valid: {above: 0}, typical: [0.95, 1.05]}

  PIMB: {meaning: Imbalance Settlement Price, unit: EUR/MWh, typical: [-100, 400]}
  PCURL: {meaning: Curtailment Price, unit: EUR/MWh, typical: [-20, 120]}
  PBO: {meaning: Bid Offer Price, unit: EUR/MWh, typical: [-100, 400]}
  amount: {meaning: A payment to the unit; a charge is negative, unit: EUR, typical: [-20000, 20000]}

rules:
  - id: isem.period-length
    title: Length of a settlement period
    clause: day1.topic2
    summary: Half an hour.
    defines: period_length
    formula: 30

  - id: isem.period-duration
    title: Imbalance Settlement Period Duration
    clause: day1.topic2
    summary: The period's length in hours.
    defines: DISP
    formula: hours(period_length)
