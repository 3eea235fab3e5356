format: 1
# The tables of isem.settle that describe units and what they did.
symbols:
  unit: {meaning: The unit's name, type: text}
  level: {meaning: A level of output, unit: MW, typical: [-100, 400]}
  time: {meaning: An instant, type: time}
  sites: {meaning: The trading sites, type: table of Site, default: []}
  units: {meaning: The units to settle, type: table of Unit}
  ramp_rates: {meaning: Ramp rates from the Technical Offer Data, type: list of RampRate, default: []}
  meters: {meaning: A meter reading for each unit and period, type: table of Meter}
  unit_periods: {meaning: What marks a unit's period out, type: table of UnitPeriod, default: []}
  availabilities: {meaning: Outturn Availability; a unit with no rows is not limited, type: list of Availability, default: []}
  QM: {meaning: Metered Quantity; demand is negative, unit: MWh, typical: [-100, 200]}

records:
  Site:
    meaning: A trading site.
    key: [site]
    fields:
      site: {meaning: The site's name, type: text}
      firm_access: {meaning: The site's Firm Access Quantity; absent is fully firm, like: qFAQ, valid: {min: 0}}

  Unit:
    meaning: A unit's registration and Technical Offer Data.
    key: [unit]
    fields:
      unit: {like: unit}
      kind: {meaning: What it is, type: text, choices: [generator, storage, wind, supplier, site_supplier]}
      site: {meaning: Its trading site, type: optional text}
      loss_factor: {like: loss_factor, default: 1}
      capacity: {like: qCR, type: optional number}
      minimum_stable: {meaning: Minimum Stable Generation, like: level, type: optional number, valid: {above: 0}}
      maximisation: {meaning: Short Term Maximisation Capability, like: level, type: optional number, valid: {above: 0}}
      minimum_on: {meaning: Minimum On Time, unit: min, valid: {min: 0}, typical: [0, 240], default: 0}
      minimum_off: {meaning: Minimum Off Time, unit: min, valid: {min: 0}, typical: [0, 240], default: 0}
      initial_level: {meaning: "The last level instructed before those listed; if absent, it follows its FPN until the first", like: level, type: optional number}
      FNIEP: {like: FNIEP, type: optional number}
      RMVIP: {like: RMVIP, type: optional number}
    requires:
      - that: capacity is not None or kind in ['supplier', 'site_supplier']
        field: capacity
        else: the {kind} unit {unit} needs a registered capacity
      - that: (FNIEP is not None and RMVIP is not None) or kind != 'supplier'
        field: "{'FNIEP' if FNIEP is None else 'RMVIP'}"
        else: the supplier unit {unit} needs both FNIEP and RMVIP
      - that: site is not None or kind != 'site_supplier'
        field: site
        else: the trading site supplier unit {unit} needs a site
      - that: site is None or kind != 'supplier'
        field: kind
        else: unit {unit} is on a trading site, where a supplier unit is a site_supplier
      - that: initial_level is None or kind in ['generator', 'storage']
        field: initial_level
        else: the {kind} unit {unit} is not instructed to a level

  RampRate:
    meaning: A ramp rate, from one break point up to the next.
    fields:
      unit: {like: unit}
      direction: {meaning: Which way the unit moves, type: text, choices: [up, down]}
      above: {meaning: The break point above which it applies; absent for the lowest rate, like: level, type: optional number}
      rate: {meaning: The rate, unit: MW/min, valid: {above: 0}, typical: [1, 20]}

  Meter:
    meaning: A unit's energy in a period.
    key: [unit, period_start]
    fields:
      unit: {like: unit}
      period_start: {like: period_start}
      QM: {like: QM}
      loss_factor: {meaning: "The period's loss factor, if not the unit's own", like: loss_factor, type: optional number}

  UnitPeriod:
    meaning: What marks one unit's period out.
    key: [unit, period_start]
    fields:
      unit: {like: unit}
      period_start: {like: period_start}
      so_flagged: {meaning: Whether an action on the unit was SO flagged, type: boolean, default: false}
      niv_tagged: {meaning: Whether an action on the unit was NIV tagged, type: boolean, default: false}
      PTESTTARIFF: {meaning: "The testing tariff, if it is under test", like: PTESTTARIFF, default: 0}
      PCURL: {meaning: The unit's own Curtailment Price, like: PCURL, type: optional number}

  Availability:
    meaning: A straight segment of a unit's Outturn Availability.
    fields:
      unit: {like: unit}
      time_from: {like: time}
      time_to: {like: time}
      level_from: {like: level, valid: {min: 0}}
      level_to: {like: level, valid: {min: 0}}
    requires:
      - {that: time_from < time_to, field: time_to, else: "the availability of unit {unit} from {time_from} must end after it starts"}
