format: 1
id: bsc-section-t
title: Balancing and Settlement Code, Section T
publisher: Elexon
edition: Version 45.0
status: >
  Taken from a restatement of a third party's copy, not from Elexon's own text. The register lists only the
  paragraphs on acceptance volumes, Replacement Reserve, information imbalance and non-delivery.
methodology: gb-bm

clauses:
  - {id: T3.1.2, title: Records become points}
  - {id: T3.1.5, title: Quarter-hour activations and their points, status: pending, reason: Part of RR settlement.}
  - {id: T3.2, title: Final Physical Notification}
  - {id: T3.3, title: Bid-offer volume}
  - {id: T3.4.1, title: Order of acceptances}
  - {id: T3.4.2, title: "Acceptance volume, T3.4.2 to T3.4.4"}
  - {id: T3.4.2A, title: A BOA inside an RR Schedule, status: pending, reason: Part of RR settlement.}
  - {id: T3.4A.1, title: Bid-offer upper range}
  - {id: T3.4A.2, title: Stretching the top pair}
  - {id: T3.4A.3, title: Bid-offer lower range}
  - {id: T3.4A.4, title: Stretching the bottom pair}
  - {id: T3.4B, title: Unsubmitted pairs}
  - {id: T3.5.1, title: Range of an unsubmitted positive pair}
  - {id: T3.5.2, title: Range of an unsubmitted negative pair}
  - {id: T3.6, title: Accepted bid-offer volume}
  - {id: T3.7, title: Accepted offer and bid volumes}
  - {id: T3.8, title: Period volumes}
  - {id: T3.9, title: Period totals}
  - {id: T3.10, title: Offer and bid cashflows}
  - {id: T3.11, title: BM Unit cashflow}
  - {id: T3.11A, title: Quarter-hour RR cashflow}
  - {id: T3.11B, title: Period RR cashflow}
  - {id: T3.17, title: Deemed standard product shape, status: pending, reason: Part of RR settlement.}
  - {id: T3.18, title: Standard product volume, status: pending, reason: Part of RR settlement.}
  - {id: T3.19, title: "Standard product offers and bids, T3.19 to T3.21", status: pending, reason: Part of RR settlement.}
  - {id: T3.22, title: Instructed deviations, status: pending, reason: Part of RR settlement.}
  - {id: T3.23, title: "Deviation cashflows, T3.23 and T3.24", status: pending, reason: Part of RR settlement.}
  - {id: T4.3, title: Information imbalance, status: pending, reason: Needs metered volumes.}
  - {id: T4.8, title: Non-delivery, status: pending, reason: Needs metered volumes.}

readings:
  - id: BM-1
    clause: T3.4.1
    problem: Two acceptances can be issued at the same time.
    default: The lower acceptance number comes first.
  - id: BM-8
    clause: [T3.1.2, T3.2, T3.3, T3.4.2]
    problem: Records should follow one another and stay in their period, but real ones may not.
    default: >
      A gap between two records is bridged by a straight line. Only the part of an FPN or a pair that lies in the
      period gives points. A pair, like the FPN, is zero before its first point. A record with no duration changes
      nothing.
  - id: BM-9
    clause: [T3.4A.1, T3.4A.3, T3.4B]
    problem: Submitted pair numbers may skip, as in 1 and 3.
    default: Pairs stack in order of number, and an unsubmitted pair takes the number after the outermost.
