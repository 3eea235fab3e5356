format: 1
id: gb-rr-schedule
title: Replacement Reserve Schedule Methodology
publisher: Elexon
edition: Version 0.4, effective 7 November 2019
status: A draft. Version 2.0 superseded it and has not been compared with these rules.
methodology: gb-rr

clauses:
  - {id: "1.1", title: Background, status: narrative, reason: Gives the Code's authority for the document.}
  - {id: "1.2", title: Project TERRE, status: narrative, reason: Describes the auction and its timetable.}
  - {id: "1.3", title: Why there is an RR Schedule, status: narrative, reason: Contrasts the schedule with the RR Instruction.}
  - {id: "1.4", title: Uses in settlement, status: narrative, reason: Lists the five uses that follow.}
  - {id: 1.4.1, title: Baseline for later BOAs}
  - {id: 1.4.2, title: Balancing Energy Deviation Volumes}
  - {id: 1.4.3, title: Non-delivery}
  - {id: 1.4.4, title: Imbalance prices}
  - {id: 1.4.5, title: Energy imbalance volumes}
  - {id: "2", title: Principles, status: narrative, reason: "The principles are guidance, and section 3 prevails over them."}
  - {id: P1, title: "Principle 1: full delivery in the central five minutes"}
  - {id: P2, title: "Principle 2: matching the RR Instruction", status: narrative, reason: An aim about the system operator's own dispatch.}
  - {id: P3, title: "Principle 3: from and back to the RR Baseline"}
  - {id: P4, title: "Principle 4: short, symmetric ramps"}
  - {id: P5, title: "Principle 5: the initial ramp"}
  - {id: P6, title: "Principle 6: the final ramp"}
  - {id: P7, title: "Principle 7: the baseline after the hour"}
  - {id: P8, title: "Principle 8: straight ramps"}
  - {id: "3.1", title: Inputs and outputs}
  - {id: "3.2", title: Testing a candidate ramp}
  - {id: 3.2.1, title: Jumps in the profile}
  - {id: "3.3", title: The path through the steps}
  - {id: 3.3.1, title: "Step 1: the RR Baseline"}
  - {id: 3.3.2, title: "Step 2: ramps of ten minutes or less"}
  - {id: 3.3.3, title: "Step 3: an initial ramp of 11 to 30 minutes"}
  - {id: 3.3.4, title: "Step 4: a final ramp"}
  - {id: 3.3.5, title: "Step 5: a straight ramp"}
  - {id: 3.3.6, title: "Step 6: collation"}
  - {id: "4", title: Amending the methodology, status: process, reason: Says how the Panel changes the document.}
  - {id: A1, title: "Appendix 1: definitions", status: narrative, reason: "Defines terms, mostly by reference to the Code."}
  - {id: A2.1, title: "Appendix 2, step 1: the profile and the direction"}
  - {id: A2.2A, title: "Appendix 2, step 2A: an upward ramp"}
  - {id: A2.2B, title: "Appendix 2, step 2B: a downward ramp"}
  - {id: A2.3, title: "Appendix 2, step 3: assessing the candidate"}
  - {id: A2.rounding, title: "Appendix 2, last paragraph: rounding"}

readings:
  - id: RR-1
    clause: [3.2.1, A2.1]
    problem: If both sides of every jump were tried, as Appendix 2 says, the first candidate could never fail.
    default: >
      Section 3 prevails. A ramp ends on the later side of a jump, at H+60 too. A start at H or after takes the
      side that faces the centre of the quarter hour before the boundary. A start before H tries the later side
      and then the earlier one; step 5 uses the later.
  - id: RR-2
    clause: A2.3
    problem: Keeping an elbow that lies past the target makes the ramp overshoot and come back.
    default: Elbows at or past the target level are left out. A final ramp keeps all that it passes before it ends.
    alternatives:
      other: Every elbow reached by the end time stays in the ramp.
  - id: RR-3
    clause: [A2.2A, A2.2B]
    problem: Y has no formula when an elbow is not reached in time, and a start on an elbow has two rates.
    default: Y is measured from the last elbow reached. A start on an elbow uses the rate beyond it.
  - id: RR-4
    clause: A2.rounding
    problem: Two points can fall in one minute, and nothing says how to round a half.
    default: >
      Candidates are tested unrounded. Then every point is rounded, those of the FPN between ramps too. Points in
      one minute become a step, and halves go away from zero.
  - id: RR-5
    clause: [3.3.2, 3.3.6]
    problem: Section 2.2 ramps only where the activation changes; section 3 tests every boundary and fills the hour.
    default: >
      Section 3 prevails: five boundaries are tested and the whole hour is covered. The initial or final ramp
      removes any other ramp that it overlaps once both are rounded. After an idle last quarter hour, H+60 has no
      ramp if step 2 finds none. An hour with no activation has no schedule.
    alternatives:
      other: The schedule runs from the initial ramp to the final one, and ramps only where the activation changes.
  - id: RR-6
    clause: [A2.1, P3]
    problem: In an idle quarter hour, Appendix 2 follows the FPN and Principle 3 the RR Baseline.
    default: FPN plus activation, for the whole hour.
    alternatives:
      other: The RR Baseline in idle quarter hours.
  - id: RR-7
    clause: [3.3.4, A2.3]
    problem: A ramp aimed at the level after the hour may never meet the baseline, if it starts well before H+60.
    default: >
      The failed candidate from t-5 to t+5 carries on in its own direction until it first meets or passes the
      profile. At a jump only the later side counts. It ends there, at its own level.
  - id: RR-8
    clause: 3.3.1
    problem: An acceptance may be issued exactly at Gate Closure.
    default: It counts only if issued strictly before. Gate Closure is an input, and may be any time before H.
    alternatives:
      inclusive: One issued at Gate Closure counts too.
  - id: RR-9
    clause: [3.3.6, A2.rounding]
    problem: A final ramp may meet a sloping FPN between whole minutes, inside the hour.
    default: The ramp is rounded first, so the FPN resumes from its own level at the rounded minute.
    alternatives:
      other: The FPN resumes from the meeting point, which is then rounded with the ramp.
  - id: RR-10
    clause: 3.3.1
    problem: >
      Nothing orders acceptances or RR Instructions that are issued at one time, fills a gap in one, or covers an FPN
      that jumps at H+60.
    default: >
      As in Section T, they go by time of issue and then by number, and a gap is bridged by a straight line. The
      FPN at H+60 is the level with which the hour ends.

errata:
  - {clause: "3.2", note: "The second candidate meets its target at 14:33:46, not at about 14:33:40."}
  - {clause: 3.2.1, note: "The example tries both sides of 14:15, as if that time were outside the hour."}
  - {clause: [3.3.2, 3.3.3, 3.3.4], note: "Tracked changes survive in the text: 3.3.13.2.1 stands for 3.2.1."}
