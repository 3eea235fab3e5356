format: 1
id: gb-mel-fpn
title: Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies
publisher: Elexon
edition: 041RBR, version 1.1, 18 May 2004
status: A proposal for impact assessment. It is not part of the Code.
methodology: gb-bm

clauses:
  - {id: 1.1.1, title: Summary, status: narrative, reason: States the problem.}
  - {id: 1.1.2, title: Detail of the issue, status: pending, reason: Only its volume and cashflow under today's rules are computed.}
  - {id: 1.1.3, title: The DRAXX-5 example, status: pending, reason: Only its volume and cashflow under today's rules are computed.}
  - {id: 1.1.4, title: MIL re-declarations, status: narrative, reason: States the mirror problem.}
  - {id: 1.1.5, title: Related change proposal, status: narrative, reason: Describes CP921.}
  - {id: 1.1.6, title: Timing of the re-declaration, status: pending, reason: Part of the proposal.}
  - {id: "1.2", title: Background and scope, status: process, reason: Records how the issue was raised.}
  - {id: "2", title: The four options, status: pending, reason: Part of the proposal.}
  - {id: "3.1", title: An Acceptance Reference Level for MEL, status: pending, reason: Part of the proposal.}
  - {id: 3.1.1, title: Calculating the level (MEL), status: pending, reason: Part of the proposal.}
  - {id: 3.1.2, title: Applying the level (MEL), status: pending, reason: Part of the proposal.}
  - {id: 3.1.3, title: Exceptions (MEL), status: pending, reason: Part of the proposal.}
  - {id: 3.1.4, title: Non-delivery (MEL), status: pending, reason: Part of the proposal.}
  - {id: 3.1.5, title: Reporting (MEL), status: pending, reason: Part of the proposal.}
  - {id: "4.1", title: An Acceptance Reference Level for MIL, status: pending, reason: Part of the proposal.}
  - {id: 4.1.1, title: Calculating the level (MIL), status: pending, reason: Part of the proposal.}
  - {id: 4.1.2, title: Applying the level (MIL), status: pending, reason: Part of the proposal.}
  - {id: 4.1.3, title: Exceptions (MIL), status: pending, reason: Part of the proposal.}
  - {id: 4.1.4, title: Non-delivery (MIL), status: pending, reason: Part of the proposal.}
  - {id: 4.1.5, title: Reporting (MIL), status: pending, reason: Part of the proposal.}
  - {id: "5", title: "Option 2: a notified level", status: pending, reason: Part of the proposal.}
  - {id: "6", title: Impacts, status: process, reason: Lists the systems that would change.}
  - {id: "7", title: Development process, status: process, reason: "Covers design, testing and release."}
  - {id: "8", title: Glossary, status: narrative, reason: Expands abbreviations.}
  - {id: "9", title: Document control, status: process, reason: Lists versions and reviewers.}
