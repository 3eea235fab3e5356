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
  - {id: T3.1.5, title: Quarter-hour activations and their points}
  - {id: T3.2, title: Final Physical Notification}
  - {id: T3.3, title: Bid-offer volume}
  - {id: T3.4.1, title: Order of acceptances}
  - {id: T3.4.2, title: "Acceptance volume, T3.4.2 to T3.4.4"}
  - {id: T3.4.2A, title: A BOA inside an RR Schedule}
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
  - {id: T3.17, title: Deemed standard product shape}
  - {id: T3.18, title: Standard product volume}
  - {id: T3.19, title: "Standard product offers and bids, T3.19 to T3.21"}
  - {id: T3.22, title: Instructed deviations}
  - {id: T3.23, title: "Deviation cashflows, T3.23 and T3.24"}
  - {id: T4.3, title: Information imbalance}
  - {id: T4.8, title: Non-delivery}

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
  - id: BM-10
    clause: [T3.4.1, T3.4.2A]
    problem: >
      The exception does not say what a later acceptance is measured from, or whether the level before Gate Closure is
      itself subject to it. A BOA can also be issued exactly at Gate Closure.
    default: >
      The excepted part is no acceptance, so the level before it stands. The level before Gate Closure is that of the
      acceptances as issued. A BOA issued at Gate Closure follows the RR Schedule.
  - id: BM-11
    clause: T3.4.2A
    problem: The RR Activation Time is defined elsewhere, and market files do not give it.
    default: It is an input. If it is absent it is H-25, when the auction's timetable activates units.
  - id: BM-12
    clause: T4.8
    problem: >
      The recurrences of T4.8.6 and T4.8.10 lag one step in this copy, and would share out too much. A deviation can
      also have the opposite sign to the volume that is being shared.
    default: An ordinary fill, as the prose of T4.8.5 and T4.8.9 says. A deviation of the opposite sign takes no share.
