format: 1
id: gb-mel-fpn
title: Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies
publisher: Elexon
edition: 041RBR, version 1.1, 18 May 2004
status: A proposal for impact assessment. It is not part of the Code.
methodology: gb-bm

clauses:
  - {id: 1.1.1, title: Summary, status: narrative, reason: States the problem.}
  - {id: 1.1.2, title: Detail of the issue}
  - {id: 1.1.3, title: The DRAXX-5 example}
  - {id: 1.1.4, title: MIL re-declarations, status: narrative, reason: States the mirror problem.}
  - {id: 1.1.5, title: Related change proposal, status: narrative, reason: Describes CP921.}
  - {id: 1.1.6, title: Timing of the re-declaration}
  - {id: "1.2", title: Background and scope, status: process, reason: Records how the issue was raised.}
  - {id: "2", title: The four options}
  - {id: "3.1", title: An Acceptance Reference Level for MEL}
  - {id: 3.1.1, title: Calculating the level (MEL)}
  - {id: 3.1.2, title: Applying the level (MEL)}
  - {id: 3.1.3, title: Exceptions (MEL)}
  - {id: 3.1.4, title: Non-delivery (MEL)}
  - {id: 3.1.5, title: Reporting (MEL)}
  - {id: "4.1", title: An Acceptance Reference Level for MIL}
  - {id: 4.1.1, title: Calculating the level (MIL)}
  - {id: 4.1.2, title: Applying the level (MIL)}
  - {id: 4.1.3, title: Exceptions (MIL)}
  - {id: 4.1.4, title: Non-delivery (MIL)}
  - {id: 4.1.5, title: Reporting (MIL)}
  - {id: "5", title: "Option 2: a notified level"}
  - {id: "6", title: Impacts, status: process, reason: Lists the systems that would change.}
  - {id: "7", title: Development process, status: process, reason: "Covers design, testing and release."}
  - {id: "8", title: Glossary, status: narrative, reason: Expands abbreviations.}
  - {id: "9", title: Document control, status: process, reason: Lists versions and reviewers.}

readings:
  - id: BM-2
    clause: [3.1.2, 1.1.2]
    problem: Hanging the pairs from the reference level prices the example of 1.1.2 at £500, but the example says £250.
    default: The pairs hang from the reference level, as 3.1.2 requires, and the signs in T3.4A and T3.4B are its own.
    alternatives:
      other: The pairs stay on the FPN.
  - id: BM-3
    clause: [3.1.1, 4.1.1]
    problem: Measuring an overlapping acceptance from the MEL throughout, as item 6 says, counts volume twice.
    default: It is measured from the previous level, limited by the MEL or MIL that this acceptance saw.
    alternatives:
      other: If its reference level leaves the FPN, it is measured from that level throughout.
      unlimited: It is measured from the previous level, not limited.
  - id: BM-4
    clause: [1.1.6, 3.1.1, 4.1.1]
    problem: >
      Which declarations count, and in what order, is stated only for the simplest cases. For one with no time, item 2
      takes the period in which it first crosses the FPN, which one period's data cannot always show.
    default: >
      Those made strictly before the acceptance count; one made later undoes nothing. A later one replaces an earlier
      over the times that it covers: by sequence number, then by time, then as listed. One with no time counts from
      Gate Closure of the period in which it starts.
  - id: BM-5
    clause: [3.1.4, 4.1.4]
    problem: >
      The figures that define the Settlement Period profile are lost. The words on overlapping acceptances can mean that
      a later MEL cuts into an earlier acceptance.
    default: >
      The latest acceptance that covers a time; else the FPN, limited by the declarations that some acceptance used.
      An acceptance uses all that it saw if its reference level leaves the FPN while it runs in this period.
    alternatives:
      other: An acceptance is followed only within the limits that later acceptances used.
  - id: BM-6
    clause: ["3.1", 3.1.1, 3.1.3]
    problem: An offer can pass a MEL that is above the FPN.
    default: A MEL counts only at times when the FPN is positive and above it; a MIL, when it is negative and below it.
    alternatives:
      other: Each counts wherever a level passes it, whatever the sign of the FPN.
  - id: BM-7
    clause: [3.1.3, 4.1.3]
    problem: The reach of the two exception rules is not stated.
    default: >
      Under option A, later acceptances are measured from the capped level. Under option B, a breach anywhere in the
      acceptance for which an FPN is given, in this period or not, sends all of it back to today's rules.
  - id: BM-13
    clause: 1.1.2
    problem: The examples ignore losses, and reallocate only the whole of a unit.
    default: A reallocation is a share. The loss multiplier scales credited energy and balancing services alike.
  - id: BM-14
    clause: 1.1.3
    problem: The pricing stack, and how the auction's quarter hours make up GB's need, are defined elsewhere.
    default: >
      NIV is the plain sum of the actions, none being tagged out. GB's need and its clearing price are inputs, one of
      each for the period.
  - id: BM-15
    clause: ["5", 3.1.3]
    problem: A notified level may be absent or partial, and option 2 does not say what an exception is judged against.
    default: >
      Where no level is notified it is the FPN. A notified level below the FPN stands for the MEL, and one above it for
      the MIL, except on a segment that stays within 0.001 MW of the FPN. The declarations themselves are not used.
  - id: BM-16
    clause: ["2", 3.1.4]
    problem: The proposal is older than Replacement Reserve, Baselined units and most terms of QBS.
    default: >
      RR Schedules and Instructions are measured from the FPN, and an RR Instruction adds nothing to QAME. QME keeps
      today's other terms beside QAS.

errata:
  - {clause: 1.1.2, note: "The 200 MWh of item 2 is QMEI after the amendment. QME is still 150 MWh."}
  - {clause: 1.1.3, note: "About 90 MWh at £16.72 is about £1,500, not £1,400."}
  - {clause: 1.1.3, note: "The recalculated System Sell Price of £16.945 cannot be reproduced without its stack."}
  - {clause: 3.1.4, note: "T 3.3.4 stands for T4.3.4."}
  - {clause: 4.1.1, note: "Where the MIL is said to remain below the FPN, above is meant."}
