format: 1
id: isem-imbalance-settlement
title: "I-SEM Training: Imbalance Settlement"
publisher: EirGrid and SONI
edition: Version 2, 2017
status: Training material, not the Trading and Settlement Code. The copy used has none of its figures.
methodology: isem

clauses:
  - {id: day1.topic1, title: Process and Data Inputs}
  - {id: day1.topic1.CII, title: Information Imbalance Charge, status: external, reason: Named but given no formula. The statement leaves it out.}
  - {id: day1.topic2, title: Ex-Ante Quantity}
  - {id: day1.topic2.variants, title: Ex-ante quantities of interconnector and assetless units, status: external, reason: Mentioned but given no formula.}
  - {id: day1.topic3, title: Imbalance Component Payments or Charges}
  - {id: day1.topic4, title: Administered Imbalance Settlement}
  - {id: day1.topic5, title: Imperfections Charge}
  - {id: day1.topic6, title: Residual Error Volume Charge}
  - {id: day1.topic7, title: Currency Adjustment Charge}
  - {id: day1.topic8, title: Market Operator Charge}
  - {id: day1.topic8.CMOA, title: Fixed Market Operator Charge, status: external, reason: Named but given no formula. The statement leaves it out.}
  - {id: day1.topic9, title: Testing Charge}
  - {id: day1.topic9.variants, title: Testing charge of Interconnector Error Units, status: external, reason: Mentioned but given no formula.}
  - {id: day1.topic10, title: Bid Offer Acceptance Quantities}
  - {id: day1.topic11, title: Premium and Discount Component Payments}
  - {id: day1.topic12, title: Undelivered Quantities}
  - {id: day1.topic13, title: Biased Quantities}
  - {id: day1.topic14, title: Uninstructed Imbalance Charges}
  - {id: day1.topic15, title: Day 1 Summary, status: narrative, reason: Repeats the learning objectives.}
  - {id: day2.topic1, title: Instruction Profiling}
  - {id: day2.topic2, title: Selection of Commercial Offer Data}
  - {id: day2.topic3, title: Bid Offer Acceptance Quantity examples}
  - {id: day2.topic4, title: Non-Firm Quantities}
  - {id: day2.topic5, title: Curtailment}
  - {id: day2.topic6, title: Offer/Bid Price Only Undo Actions}
  - {id: day2.topic7, title: Trade Opposite TSO Quantities}
  - {id: day2.topic8, title: Fixed Costs Payments or Charges}
  - {id: day2.topic9, title: Course Summary, status: narrative, reason: Repeats the learning objectives.}

readings:
  - id: IS-1
    clause: [day1.topic10, day2.topic1]
    problem: One topic speaks of minute-by-minute quantities, and the other of the areas of trapezia.
    default: Integrate exactly.
    alternatives:
      other: Sample each resulting quantity at every whole minute and join the samples. At a step the later side counts.
  - id: IS-2
    clause: day1.topic14
    problem: Tolerances are worked out in MW and then added to MWh.
    default: Multiply them by the period's hours and by the loss factor, which scales every quantity whose name ends in LF.
  - id: IS-3
    clause: day1.topic14
    problem: When the imbalance price is negative, the charge turns into a payment.
    default: As written.
    alternatives:
      other: The two factors scale the price's magnitude. The premium and discount terms keep the signed price.
  - id: IS-4
    clause: [day1.topic12, day1.topic13]
    problem: The ranked allocation gives no signs, and no order for equal prices.
    default: An offer's share is positive and a bid's negative. Ties go by rising order number, then rising signed band number.
  - id: IS-5
    clause: day1.topic2
    problem: The average price example weights each half hour by 1, where the formula gives a half. Its imbalance is zero, which hides that.
    default: The formula.
  - id: IS-6
    clause: day2.topic5
    problem: The prose adjusts curtailed energy to the Bid Offer Price, and the formula to PCURL.
    default: The formula.
  - id: IS-7
    clause: [day2.topic3, day2.topic4, day2.topic6, day2.topic7]
    problem: The scenarios name the orders and bands with a quantity, but their bands and ramp rates were in the figures.
    default: The cases use values chosen to give exactly those patterns, and say so.
  - id: IS-8
    clause: day1.topic10
    problem: Only the top band is said to stretch.
    default: So does the lowest negative band. Output on a side of zero that has no band is an input error.
  - id: IS-9
    clause: day2.topic8
    problem: CNL, CSU, CNLR and CSUR have no formula.
    default: The hourly no-load cost times the period's hours, and the offered start cost, in the periods that the prose names.
  - id: IS-10
    clause: day2.topic1
    problem: How instructions with one effective time are thinned out was in the figures.
    default: A physical instruction displaces a pseudo one, the later issued of two physical ones stands, and equal pseudo ones count once.
  - id: IS-11
    clause: day2.topic7
    problem: The formulas find trade opposite TSO with no change of PN, when an order undoes an earlier one and passes the FPN.
    default: As written. That part is the same energy as the undo, so the premium and discount lose it only once.
  - id: IS-12
    clause: [day1.topic10, day2.topic2, day2.topic7]
    problem: The time of gate closure (GC2) is not given, nor which of several submissions an order uses.
    default: >
      The gate closes `gate_lead` before a period, an hour unless stated, and only what comes strictly before meets
      it. An order uses the latest notification and offer data for the period that were submitted by its issue time.
  - id: IS-13
    clause: day1.topic2
    problem: The average price formula does not cover a trade longer than a period but shorter than the aggregated one.
    default: It counts directly, split equally. Aggregated periods are counted from the start of the Billing Period.
  - id: IS-14
    clause: day2.topic1
    problem: The shapes of the profiles were in the figures, and no loading rates, soak or dwell times are mentioned.
    default: >
      Ramp rates apply all the way from zero. Minimum On Time runs from the SYNC's effective time. An MXOF states its
      level. A TRIP is instant, and like any instruction that needs no time, holds its level until the next order. A
      closing ramp ends when it first meets or passes the FPN.
  - id: IS-15
    clause: [day2.topic1, day2.topic3, day2.topic8]
    problem: The slides assume that what came before the first period is known.
    default: >
      A last instructed level stays open under a PISP. Without one, a unit follows its FPN until its first
      instruction. An FPN that is not given before the Billing Period does not step at its start.
  - id: IS-16
    clause: day2.topic5
    problem: Wind instructions may share an effective time, and the slides treat availability and FPN as one.
    default: >
      They go by issue time, and then a constraint before a curtailment. An open order is limited by both FPN and
      availability. As the FPN stands for the wind, a change in it is not trade opposite TSO.
  - id: IS-17
    clause: day1.topic10
    problem: The slides do not say on which side of its quantity a price applies, nor what a shorter curve offers.
    default: From the next quantity nearer zero out to its own. Each curve's outermost price carries on beyond it.
  - id: IS-18
    clause: [day1.topic10, day2.topic1, day2.topic7]
    problem: >
      The trade opposite TSO example calls both the MWOF and the PMWO order 1 of its fifth period, so it is unclear
      how many earlier orders a period takes over.
    default: Every one that is still off the FPN, or follows one that is, so that each keeps its own price to its end.
    alternatives:
      other: Only the last order to open before the period.
  - id: IS-19
    clause: day1.topic4
    problem: The list of what survives an administered period is not said to be complete.
    default: Only the imbalance component is settled, and the period is left out of make-whole payments.
  - id: IS-20
    clause: day2.topic8
    problem: Operation is both "non-zero" and a "rise from zero", and how operating periods avoid sharing a period was in a figure.
    default: >
      Pumping counts as operation. Touching zero ends a run, but passing through it does not. Runs that share a
      settlement period form one Contiguous Operating Period.
  - id: IS-21
    clause: day2.topic8
    problem: The tests of initial conditions make the first start an extra one even if the run that carried over ended before it.
    default: As written.
    alternatives:
      other: Only if it falls within the run that carried over.
  - id: IS-22
    clause: day2.topic8
    problem: A period's orders may use different formats, and the test of the meter is not spelled out.
    default: >
      The first order with a quantity decides, and a fall-back to Complex curves counts as Simple. A payable start
      goes by its own SYNC. No-load needs a non-zero reading in its period, and a start needs one in its run.
  - id: IS-23
    clause: day2.topic8
    problem: The make-whole revenue includes all of CIMB, so the formula refunds a running unit's own imbalance charges.
    default: As written, but only for an operating period to which Complex data applies, as the prose says. Wind has none.
    alternatives:
      other: For every operating period of a generator or storage unit.
  - id: IS-24
    clause: [day1.topic12, day2.topic3]
    problem: The trip example calls some offers undelivered, but a TRIP is a physical instruction and so lowers QD too.
    default: The formulas. QD follows the TRIP, and an offer is undelivered only as far as the meter falls short of that.
  - id: IS-25
    clause: day2.topic4
    problem: >
      The prose gives a site's only unit the site's firm access. The formula never gives it more than its mean FPN, so
      part of a bid from a changing FPN is non-firm even when the site's firm access is far above it.
    default: The formula. A site that states no firm access is fully firm.

errata:
  - {clause: day1.topic10, note: One of the repeated qBOA slides misplaces its brackets; the others agree with each other.}
  - {clause: [day1.topic11, day2.topic6], note: "QAOPOLF stands for QAOOPOLF, QAUNDEL for QAOUNDEL, and CAOOP and CAOPO for CAOOPO."}
  - {clause: [day2.topic1, day2.topic3], note: "MWOFF, MWOOF and MWO all stand for MWOF."}
  - {clause: day2.topic7, note: "TOTO, TOSO and TOTSO are one thing."}
