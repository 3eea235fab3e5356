format: 1
id: isem-imbalance-settlement
title: "I-SEM Training: Imbalance Settlement"
publisher: EirGrid and SONI
edition: Version 2, 2017
status: Training material, not the Trading and Settlement Code. The copy used has none of its figures.
methodology: isem

clauses:
  - {id: day1.topic1, title: Process and Data Inputs, status: narrative, reason: Lists the payments and charges that follow.}
  - {id: day1.topic1.CII, title: Information Imbalance Charge, status: external, reason: Named but given no formula. The statement leaves it out.}
  - {id: day1.topic2, title: Ex-Ante Quantity}
  - {id: day1.topic2.variants, title: Ex-ante quantities of interconnector and assetless units, status: external, reason: Mentioned but given no formula.}
  - {id: day1.topic3, title: Imbalance Component Payments or Charges}
  - {id: day1.topic4, title: Administered Imbalance Settlement, status: pending, reason: Not yet computed.}
  - {id: day1.topic5, title: Imperfections Charge, status: pending, reason: Not yet computed.}
  - {id: day1.topic6, title: Residual Error Volume Charge, status: pending, reason: Not yet computed.}
  - {id: day1.topic7, title: Currency Adjustment Charge, status: pending, reason: Not yet computed.}
  - {id: day1.topic8, title: Market Operator Charge, status: pending, reason: Not yet computed.}
  - {id: day1.topic8.CMOA, title: Fixed Market Operator Charge, status: external, reason: Named but given no formula. The statement leaves it out.}
  - {id: day1.topic9, title: Testing Charge, status: pending, reason: Not yet computed.}
  - {id: day1.topic9.variants, title: Testing charge of Interconnector Error Units, status: external, reason: Mentioned but given no formula.}
  - {id: day1.topic10, title: Bid Offer Acceptance Quantities}
  - {id: day1.topic11, title: Premium and Discount Component Payments}
  - {id: day1.topic12, title: Undelivered Quantities}
  - {id: day1.topic13, title: Biased Quantities}
  - {id: day1.topic14, title: Uninstructed Imbalance Charges}
  - {id: day1.topic15, title: Day 1 Summary, status: narrative, reason: Repeats the learning objectives.}
  - {id: day2.topic1, title: Instruction Profiling}
  - {id: day2.topic2, title: Selection of Commercial Offer Data, status: pending, reason: Not yet computed.}
  - {id: day2.topic3, title: Bid Offer Acceptance Quantity examples, status: pending, reason: Not yet computed.}
  - {id: day2.topic4, title: Non-Firm Quantities}
  - {id: day2.topic5, title: Curtailment}
  - {id: day2.topic6, title: Offer/Bid Price Only Undo Actions}
  - {id: day2.topic7, title: Trade Opposite TSO Quantities}
  - {id: day2.topic8, title: Fixed Costs Payments or Charges, status: pending, reason: Not yet computed.}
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
    default: Multiply them by the period's hours and by the loss factor.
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
  - id: IS-6
    clause: day2.topic5
    problem: The prose adjusts curtailed energy to the Bid Offer Price, and the formula to PCURL.
    default: The formula.
  - id: IS-8
    clause: day1.topic10
    problem: Only the top band is said to stretch.
    default: So does the lowest negative band. Output on a side of zero that has no band is an input error.
  - id: IS-11
    clause: day2.topic7
    problem: The formulas find trade opposite TSO with no change of PN, when an order undoes an earlier one and passes the FPN.
    default: As written. That part is the same energy as the undo, so the premium and discount lose it only once.

errata:
  - {clause: day1.topic10, note: One of the repeated qBOA slides misplaces its brackets; the others agree with each other.}
  - {clause: [day1.topic11, day2.topic6], note: "QAOPOLF stands for QAOOPOLF, QAUNDEL for QAOUNDEL, and CAOOP and CAOPO for CAOOPO."}
  - {clause: [day2.topic1, day2.topic3], note: "MWOFF, MWOOF and MWO all stand for MWOF."}
  - {clause: day2.topic7, note: "TOTO, TOSO and TOTSO are one thing."}
