format: 1

methodology:
  id: gb-bm
  title: GB Balancing Mechanism settlement
  summary: A BM Unit's accepted bids and offers, Replacement Reserve, non-delivery and imbalance in a Settlement Period.
  document: bsc-section-t

symbols:
  # Inputs
  period_start: {meaning: Start of the Settlement Period, type: time}
  fpn: {meaning: The Physical Notification records, type: profile, unit: MW, typical: [-300, 700]}
  pairs: {meaning: The submitted bid-offer pairs, type: table of Pair}
  acceptances: {meaning: The acceptances, type: table of Acceptance}
  mel: {meaning: Maximum Export Limit declarations. Section T does not use them, type: list of Declaration, default: []}
  mil: {meaning: Maximum Import Limit declarations. Section T does not use them, type: list of Declaration, default: []}
  tlm: {meaning: Transmission Loss Multiplier, default: 1, valid: {above: 0}, typical: [0.95, 1.05]}

  # Profiles
  period_length: {meaning: Length of a Settlement Period, type: integer, unit: min}
  period_end: {meaning: End of the Settlement Period, type: time}
  submitted: {meaning: From and to records as submitted, type: profile, unit: MW, typical: [-300, 700]}
  over_period: {meaning: Submitted records as a level for the whole period, type: profile, unit: MW}
  FPN: {meaning: Final Physical Notification through the period, type: profile, unit: MW, typical: [-300, 700]}
  widths: {meaning: Each submitted pair with its width through the period, type: table of Width}
  issued: {meaning: The acceptances in order of issue, type: list of Acceptance}
  boa: {meaning: One acceptance, type: Acceptance}
  instructed: {meaning: An acceptance's own levels in the period, type: profile, unit: MW}
  layers: {meaning: What counts of each acceptance in order of issue, type: list of profile, unit: MW, typical: [-300, 700]}
  count: {meaning: How many have been laid down so far, type: integer, valid: {min: 0}, typical: [0, 4]}
  qA: {meaning: Acceptance level, type: profile, unit: MW, typical: [-300, 700]}
  qA_before: {meaning: "The preceding acceptance's level, or the FPN", type: profile, unit: MW, typical: [-300, 700]}
  moves: {meaning: Each acceptance with the levels that it moves between, type: list of Move}

  # Ranges
  n: {meaning: Pair number, type: integer, typical: [-5, 5]}
  top: {meaning: "The highest submitted positive pair number, or 0", type: integer, valid: {min: 0}, typical: [0, 5]}
  bottom: {meaning: "The lowest submitted negative pair number, or 0", type: integer, valid: {max: 0}, typical: [-5, 0]}
  Hi: {meaning: The highest acceptance level, type: profile, unit: MW, typical: [-300, 700]}
  Lo: {meaning: The lowest acceptance level, type: profile, unit: MW, typical: [-300, 700]}
  U: {meaning: FPN plus the positive widths up to a pair, type: profile, unit: MW, typical: [-300, 700]}
  L: {meaning: FPN plus the negative widths down to a pair, type: profile, unit: MW, typical: [-300, 700]}
  BOUR: {meaning: Bid-Offer Upper Range of a submitted pair, type: profile, unit: MW}
  BOLR: {meaning: Bid-Offer Lower Range of a submitted pair, type: profile, unit: MW}
  creates_positive_pair: {meaning: Whether an unsubmitted positive pair is needed, type: boolean}
  creates_negative_pair: {meaning: Whether an unsubmitted negative pair is needed, type: boolean}
  created_BOUR: {meaning: Upper range of the unsubmitted positive pair, type: profile, unit: MW}
  created_BOLR: {meaning: Lower range of the unsubmitted negative pair, type: profile, unit: MW}
  unsubmitted_price: {meaning: Offer and bid price of an unsubmitted pair, unit: GBP/MWh}
  ranges: {meaning: "Every pair, submitted or not, with its edges", type: table of Range}
  prices: {meaning: "Every pair, submitted or not, with its prices", type: table of Price}

  # Volumes
  inner: {meaning: The edge of a pair nearer the FPN, type: profile, unit: MW, typical: [-300, 700]}
  outer: {meaning: The edge of a pair further from the FPN, type: profile, unit: MW, typical: [-300, 700]}
  qABO: {meaning: Accepted Bid-Offer Volume, type: profile, unit: MW, typical: [-100, 100]}
  qAO: {meaning: Accepted Offer Volume, type: profile, unit: MW, typical: [0, 100]}
  qAB: {meaning: Accepted Bid Volume, type: profile, unit: MW, typical: [-100, 0]}
  QAO_kn: {meaning: Period Accepted Offer Volume, unit: MWh, valid: {min: 0}, typical: [0, 100]}
  QAB_kn: {meaning: Period Accepted Bid Volume, unit: MWh, valid: {max: 0}, typical: [-100, 0]}
  acceptance: {meaning: Acceptance number, type: integer, typical: [1, 99999]}
  pair_volume: {meaning: What one acceptance takes from one pair, type: Volume}
  rr_schedule: {meaning: Whether an acceptance is an RR Schedule, type: boolean, default: false}
  accepted: {meaning: The non-zero volumes of one kind of acceptance, type: table of Volume}
  volumes: {meaning: Accepted offers and bids by acceptance and pair, type: table of Volume}
  rr_volumes: {meaning: RRAO and RRAB by RR Schedule and pair, type: table of Volume}
  QAO: {meaning: Period BM Unit Total Accepted Offer Volume of a pair, unit: MWh, valid: {min: 0}, typical: [0, 100]}
  QAB: {meaning: Period BM Unit Total Accepted Bid Volume of a pair, unit: MWh, valid: {max: 0}, typical: [-100, 0]}
  RRAO: {meaning: Period RR Total Accepted Offer Volume of a pair, unit: MWh, valid: {min: 0}, typical: [0, 100]}
  RRAB: {meaning: Period RR Total Accepted Bid Volume of a pair, unit: MWh, valid: {max: 0}, typical: [-100, 0]}
  offer_volume: {meaning: Accepted offers over all pairs, unit: MWh, valid: {min: 0}, typical: [0, 100]}
  bid_volume: {meaning: Accepted bids over all pairs, unit: MWh, valid: {max: 0}, typical: [-100, 0]}

  # Cash
  offer_price: {meaning: Offer price, unit: GBP/MWh, typical: [-50, 300]}
  bid_price: {meaning: Bid price, unit: GBP/MWh, typical: [-150, 200]}
  CO: {meaning: Period BM Unit Offer Cashflow of a pair, unit: GBP}
  CB: {meaning: Period BM Unit Bid Cashflow of a pair, unit: GBP}
  cashflow: {meaning: "CBM, the Period BM Unit Cashflow; positive is a credit to the party", unit: GBP, typical: [-5000, 5000]}
  rows: {meaning: The volumes with their own cashflows, type: table of PricedVolume}

  # Replacement Reserve activations
  quarter_hour: {meaning: Length of an activation, unit: h}
  activated: {meaning: A quarter hour's activation; up is positive, unit: MW, typical: [-150, 150]}
  RRAV: {meaning: Quarter Hour RR Activation Volume, unit: MWh, typical: [-40, 40]}
  RRAP: {meaning: Quarter Hour RR Activation Price, unit: GBP/MWh, typical: [-50, 300]}
  CCR: {meaning: Quarter Hour RR Cashflow, unit: GBP}
  rr_activations: {meaning: The activations in the period and in the quarter hour on each side, type: table of Activation, default: []}
  CRR: {meaning: Period RR BM Unit Cashflow; positive is a credit, unit: GBP, typical: [-5000, 5000]}

records:
  Pair:
    meaning: A submitted bid-offer pair. It has a constant `level`, or `levels` that vary.
    key: [number]
    fields:
      number: {like: n}
      level: {meaning: Signed width, type: optional number, unit: MW, typical: [-150, 150]}
      levels: {meaning: Signed width through the period, type: optional profile, unit: MW}
      offer_price: {like: offer_price}
      bid_price: {like: bid_price}
    requires:
      - that: number != 0
        field: number
        else: cannot be 0
      - that: (level is None) != (levels is None)
        field: level
        else: give either level, or levels for a width that varies
      - that: (level is None or number * level >= 0) and (levels is None or always(number * levels >= 0))
        field: level
        else: the width of pair {number} must have the sign of its number

  Acceptance:
    meaning: A bid-offer acceptance, an RR Instruction or an RR Schedule.
    key: [number]
    fields:
      number: {like: acceptance}
      time: {meaning: "When it was issued; for an RR Schedule, its auction's Gate Closure", type: time}
      levels: {meaning: The accepted levels, type: profile, unit: MW, typical: [-300, 700]}
      rr_instruction: {meaning: Whether it is flagged as an RR Instruction, type: boolean, default: false}
      rr_schedule: {like: rr_schedule}
      activation_time: {meaning: An RR Schedule's RR Activation Time, type: optional time}
    requires:
      - that: activation_time is None or (rr_schedule and time <= activation_time)
        field: activation_time
        else: belongs to an RR Schedule, and cannot be before its Gate Closure
      - that: not (rr_instruction and rr_schedule)
        field: rr_schedule
        else: an acceptance cannot be both an RR Instruction and an RR Schedule

  Declaration:
    meaning: A declaration of MEL or MIL.
    fields:
      time: {meaning: When it was made, type: optional time}
      sequence: {meaning: Its notification sequence number, type: integer, default: 0, typical: [0, 9]}
      levels: {meaning: The declared levels, type: profile, unit: MW, typical: [-900, 900]}

  Width:
    meaning: A submitted pair through the period.
    key: [pair]
    fields:
      pair: {like: n}
      qBO: {meaning: Bid-Offer Volume, type: profile, unit: MW, typical: [-150, 150]}
      offer_price: {like: offer_price}
      bid_price: {like: bid_price}

  Move:
    meaning: An acceptance, with the unit's level before and after it.
    fields:
      acceptance: {meaning: The acceptance, type: Acceptance}
      qA_before: {like: qA_before}
      qA: {like: qA}

  Range:
    meaning: The band of output that a pair prices.
    key: [pair]
    fields:
      pair: {like: n}
      inner: {like: inner}
      outer: {like: outer}

  Price:
    meaning: The prices of a pair.
    key: [pair]
    fields:
      pair: {like: n}
      submitted: {meaning: False for a pair created under T3.4B, type: boolean}
      offer_price: {like: offer_price}
      bid_price: {like: bid_price}

  Volume:
    meaning: What one acceptance takes from one pair.
    key: [acceptance, pair]
    fields:
      acceptance: {like: acceptance}
      pair: {like: n}
      offer_volume: {like: QAO_kn}
      bid_volume: {like: QAB_kn}

  PricedVolume:
    meaning: A volume with its share of the cashflow.
    key: [acceptance, pair]
    fields:
      acceptance: {like: acceptance}
      pair: {like: n}
      submitted: {meaning: False for a pair created under T3.4B, type: boolean}
      offer_volume: {like: QAO_kn}
      bid_volume: {like: QAB_kn}
      cashflow: {like: cashflow}

  Activation:
    meaning: One quarter hour's RR Activation.
    key: [start]
    fields:
      start: {meaning: Start of the quarter hour, type: time}
      activated: {like: activated}
      RRAP: {like: RRAP}
