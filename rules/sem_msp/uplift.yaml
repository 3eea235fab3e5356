format: 1
symbols:
  operations: {meaning: Each Contiguous Operation Period of a relevant unit, type: list of Operation}
  payable: {meaning: The operations that have some output to be paid for, type: list of Operation}
  unpaid: {meaning: A warning for each cost that no price can recover, type: list of text}
  payments: {meaning: Payments to the relevant units over the day, type: variable, unit: EUR}
  REVMIN: {meaning: Minimum Revenue, unit: EUR, typical: [0, 5000000]}
  UPLIFT: {meaning: Uplift in each Trading Period of the day, type: list of number, unit: EUR/MWh, typical: [0, 200]}
  SMP: {meaning: System Marginal Price in each Trading Period of the day, type: list of number, unit: EUR/MWh}

records:
  Operation:
    meaning: The part of a Contiguous Operation Period that is in the Trading Day
    fields:
      unit: {like: unit}
      MSQ: {meaning: "Market Schedule Quantity in each period of the day, and zero outside the run", type: list of number, unit: MW, valid: {min: 0}, typical: [0, 500]}
      CR: {like: CR}

rules:
  - id: sem-msp.payable
    title: Runs that can be paid
    clause: [N.37, N.38]
    summary: A run with no output earns nothing at any price, so its constraint is left out.
    readings: MSP-8
    defines: payable
    formula: "[run for run in operations if sum(run.MSQ) > 0]"

  - id: sem-msp.unpaid
    title: Costs that cannot be recovered
    clause: [N.37, N.38]
    summary: The run warns of each.
    readings: MSP-8
    defines: unpaid
    formula: |
      [text("{run.unit} has a run with no output, so its cost of {run.CR} is not recovered.")
       for run in operations if sum(run.MSQ) == 0 and run.CR > 0]

  - id: sem-msp.added
    title: Uplift is not negative
    clause: [N.38, N.37]
    summary: The amount added to each period's Shadow Price.
    defines: added
    variable: {of: cost_recovery, for: h in range(len(shadow_prices)), unit: EUR/MWh, min: 0, tolerance: 0.01, at: "period {h + 1}"}

  - id: sem-msp.recovers-cost
    title: Each run recovers its cost
    clause: [N.38, N.37]
    summary: Its revenue at the Shadow Price plus Uplift is at least its Cost of Running.
    readings: MSP-8
    defines: recovers_cost
    constraint:
      of: cost_recovery
      for: run in payable
      that: sum((added[h] + shadow_prices[h]) * run.MSQ[h] * TPD for h in range(len(shadow_prices))) >= run.CR
      at: "{run.unit} from period {first([h + 1 for h in range(len(run.MSQ)) if run.MSQ[h] > 0])}"

  - id: sem-msp.payments
    title: Payments for energy
    clause: [N.37, N.38]
    summary: All relevant output, at the Shadow Price plus Uplift.
    defines: payments
    formula: sum((added[h] + shadow_prices[h]) * sum(run.MSQ[h] for run in operations) * TPD for h in range(len(shadow_prices)))

  - id: sem-msp.revenue-model
    title: Least payments
    clause: N.37
    summary: Step 1 finds the uplifts that recover every cost with the least paid.
    defines: revenue_model
    inputs: [TPD, shadow_prices, operations]
    model: {includes: cost_recovery, solution: InitialUplift, unit: EUR, minimise: payments}

  - id: sem-msp.minimum-revenue
    title: Minimum Revenue
    clause: N.37
    summary: Step 2 takes those payments.
    defines: REVMIN
    inputs: [TPD, shadow_prices, operations]
    requires:
      - {that: len(shadow_prices) > 0, field: shadow_prices, else: needs a price for each Trading Period}
      - for: i in range(len(operations))
        that: len(operations[i].MSQ) == len(shadow_prices)
        field: operations[{i}].MSQ
        else: has {len(operations[i].MSQ)} quantities, but the day has {len(shadow_prices)} periods
    formula: solve(revenue_model).objective

  - id: sem-msp.revenue-limit
    title: Limit on payments
    clause: N.38
    summary: They exceed the Minimum Revenue by no more than delta times its size.
    readings: MSP-13
    defines: within_revenue_limit
    constraint: {of: uplift_model, that: payments <= REVMIN + delta * abs(REVMIN)}

  - id: sem-msp.uplift-model
    title: Least and smoothest uplift
    clause: N.38
    summary: Weighs total payments against the squares of uplift.
    readings: MSP-13
    defines: uplift_model
    inputs: [TPD, alpha, beta, delta, shadow_prices, operations, REVMIN]
    model:
      includes: cost_recovery
      solution: FinalUplift
      unit: EUR
      minimise: alpha * payments + beta * quantity(1, "MWh^2/EUR") * sum(each ** 2 for each in added)

  - id: sem-msp.final-uplift
    title: Uplift
    clause: [N.38, N.23]
    summary: Step 3 takes an optimum of that model.
    readings: MSP-13
    defines: UPLIFT
    inputs: [TPD, alpha, beta, delta, shadow_prices, operations, REVMIN]
    formula: solve(uplift_model).added

  - id: sem-msp.system-marginal-price
    title: System Marginal Price
    clause: [N.23, N.3]
    summary: Step 4 adds Uplift to the Shadow Price, within the floor and the cap.
    readings: MSP-23
    defines: SMP
    inputs: [shadow_prices, UPLIFT, PCAP, PFLOOR]
    requires:
      - {that: len(UPLIFT) == len(shadow_prices), field: UPLIFT, else: needs one value for each Shadow Price}
    formula: "[bounded(price=shadow_prices[h] + UPLIFT[h]) for h in range(len(shadow_prices))]"
    cases:
      - name: floor-and-cap
        origin: derived
        readings: MSP-23
        given: {shadow_prices: [-150, 50, 990], UPLIFT: [20, 5, 30], PCAP: 1000, PFLOOR: -100}
        expect: [-100, 55, 1000]
        working: -130 is raised to the floor, and 1020 is cut to the cap.

  - id: sem-msp.uplift
    title: Uplift and System Marginal Price
    clause: [N.37, N.38, N.23]
    summary: From a day's Shadow Prices and Costs of Running to its prices.
    readings: [MSP-8, MSP-13, MSP-23]
    inputs: [TPD, alpha, beta, delta, PCAP, PFLOOR, shadow_prices, operations]
    where: {warnings: unpaid}
    outputs: [REVMIN, UPLIFT, SMP]
    details: [warnings]
    invariants:
      - for: run in payable
        that: sum((UPLIFT[h] + shadow_prices[h]) * run.MSQ[h] * TPD for h in range(len(UPLIFT))) >= run.CR - money_tolerance
        says: Every run with output recovers its cost, before the cap.
        clause: N.38
    judging:
      determined: [REVMIN]
      where:
        least: REVMIN()
        problem: uplift_model(REVMIN=least)
        best: solve(problem)
        chosen: FinalUplift(added=UPLIFT)
        # With squares in the objective there is one optimum. Without, the answer's own must serve.
        uplift_due: best.added if beta > 0 else UPLIFT
        prices_due: SMP(UPLIFT=uplift_due)
      tests:
        - {clause: N.37, that: abs(REVMIN - least) <= money_tolerance, field: REVMIN, expected: "{least}", actual: "{REVMIN}"}
        - {clause: N.38, that: len(UPLIFT) == len(shadow_prices), field: UPLIFT, expected: "{len(shadow_prices)} values", actual: "{len(UPLIFT)}"}
        - {clause: N.23, that: len(SMP) == len(shadow_prices), field: SMP, expected: "{len(shadow_prices)} values", actual: "{len(SMP)}"}
        - {meets: problem, solution: chosen}
        - clause: N.38
          that: beta > 0 or objective(problem, chosen) <= best.objective + leeway(problem, chosen) + money_tolerance
          field: UPLIFT
          expected: an objective of {best.objective}
          actual: "{objective(problem, chosen)}"
        - {clause: N.38, for: h in range(len(UPLIFT)), that: "abs(UPLIFT[h] - uplift_due[h]) <= price_tolerance", field: "UPLIFT[{h}]", expected: "{uplift_due[h]}", actual: "{UPLIFT[h]}"}
        - {clause: N.23, for: h in range(len(UPLIFT)), that: "abs(SMP[h] - prices_due[h]) <= price_tolerance", field: "SMP[{h}]", expected: "{prices_due[h]}", actual: "{SMP[h]}"}
