# All four options: how an Acceptance Reference Level is applied.
format: 1
symbols:
  known_FPN: {meaning: "The FPN, in this period and wherever else it is given", type: profile, unit: MW, typical: [-300, 700]}
  MEL: {meaning: The Maximum Export Limit that an acceptance saw, type: profile, unit: MW, typical: [0, 700]}
  MIL: {meaning: The Maximum Import Limit that an acceptance saw, type: profile, unit: MW, typical: [-300, 0]}
  export_cap: {meaning: The MEL at the times when it counts, type: profile, unit: MW, typical: [0, 700]}
  import_cap: {meaning: The MIL at the times when it counts, type: profile, unit: MW, typical: [-300, 0]}
  unlimited: {meaning: A level before the limits, type: profile, unit: MW, typical: [-300, 700]}
  limited: {meaning: A level held within the limits, type: profile, unit: MW}
  stated_level: {meaning: The reference level at the times for which it is derived or notified, type: profile, unit: MW}
  exempt: {meaning: Whether an acceptance is settled under today's rules, type: boolean}
  reference: {meaning: What one acceptance is measured against, type: Reference}
  references: {meaning: What each acceptance is measured against in order of issue, type: list of Reference}
  earlier: {meaning: What counts of each earlier acceptance, type: list of profile, unit: MW, typical: [-300, 700]}
  measured_from: {meaning: The level from which an acceptance's volume is measured, type: profile, unit: MW}
  pairs_origin: {meaning: The level from which an acceptance's pairs hang, type: profile, unit: MW}

records:
  Reference:
    meaning: An acceptance with its reference level and its limits.
    fields:
      boa: {like: boa}
      stated_level: {like: stated_level}
      ARL: {meaning: Acceptance Reference Level, type: profile, unit: MW, typical: [-300, 700]}
      export_cap: {like: export_cap}
      import_cap: {like: import_cap}

rules:
  - id: gb-bm.known-fpn
    title: The FPN wherever it is known
    clause: "gb-mel-fpn:3.1.3"
    summary: An acceptance can breach its limit in another period.
    readings: BM-7
    defines: known_FPN
    formula: overlay([fpn, FPN])

  - id: gb-bm.export-cap
    title: Where the MEL counts
    clause: ["gb-mel-fpn:3.1", "gb-mel-fpn:3.1.1"]
    summary: At times when the FPN is positive and above it.
    readings: BM-6
    defines: export_cap
    formula: MEL if known_FPN > 0 and known_FPN > MEL else profile([])
    cases:
      - name: from-the-crossing
        origin: derived
        given: {known_FPN: [[10:00, 10:30, 100, 400]], MEL: [[10:00, 10:30, 200, 200]]}
        expect: [[10:10, 10:30, 200, 200]]
        working: The FPN rises 10 MW a minute, and passes 200 at 10:10.

  - id: gb-bm.import-cap
    title: Where the MIL counts
    clause: ["gb-mel-fpn:4.1", "gb-mel-fpn:4.1.1"]
    summary: At times when the FPN is negative and below it.
    readings: BM-6
    defines: import_cap
    formula: MIL if known_FPN < 0 and known_FPN < MIL else profile([])
    cases:
      - name: until-the-crossing
        origin: derived
        given: {known_FPN: [[10:00, 10:30, -90, 0]], MIL: [[10:00, 10:30, -30, -30]]}
        expect: [[10:00, 10:20, -30, -30]]
        working: The FPN rises 3 MW a minute, and passes -30 at 10:20.

  - id: gb-bm.limited
    title: A level held within the limits
    clause: ["gb-mel-fpn:3.1.1", "gb-mel-fpn:4.1.1"]
    summary: The limit takes its place from where the two cross.
    defines: limited
    where:
      under_mel: overlay([unlimited, min(unlimited, export_cap)])
    formula: overlay([under_mel, max(under_mel, import_cap)])
    cases:
      - name: both-limits
        origin: derived
        given: {unlimited: [[10:00, 10:30, 150, -150]], export_cap: [[10:00, 10:10, 100, 100]], import_cap: [[10:20, 10:30, -80, -80]]}
        expect: [[10:00, 10:05, 100, 100], [10:05, 10:23, 100, -80], [10:23, 10:30, -80, -80]]
        working: It falls 10 MW a minute, passing 100 at 10:05 and -80 at 10:23.

  - id: gb-bm.reference-level
    title: Acceptance Reference Level
    clause: ["gb-mel-fpn:2", "gb-mel-fpn:3.1.1", "gb-mel-fpn:4.1.1"]
    summary: Each acceptance has its own. That of an exempt one, an RR Schedule or an RR Instruction is the FPN.
    readings: BM-16
    defines: reference
    where:
      MEL: MEL()
      MIL: MIL()
      export_cap: export_cap()
      import_cap: import_cap()
      stated_level: stated_level()
    decision:
      - when: boa.rr_schedule or boa.rr_instruction or exempt()
        then: Reference(stated_level=FPN, ARL=FPN, export_cap=profile([]), import_cap=profile([]))
      - otherwise: Reference(ARL=overlay([FPN, stated_level]))

  - id: gb-bm.references
    title: Every acceptance's reference level
    clause: ["gb-mel-fpn:3.1.1", "gb-mel-fpn:4.1.1"]
    summary: The comparison is made afresh for each acceptance.
    defines: references
    formula: "[reference(boa=a) for a in issued]"

  - id: gb-bm.measured-from
    title: The level from which an acceptance is measured
    clause: ["gb-mel-fpn:3.1.2", "gb-mel-fpn:4.1.2"]
    summary: The previous acceptance's level, or else the reference level, within the limits that this acceptance saw.
    readings: BM-3
    defines: measured_from
    formula: |
      limited(unlimited=overlay([reference.ARL] + earlier),
              export_cap=reference.export_cap, import_cap=reference.import_cap)

  - id: gb-bm.moves
    clause: [T3.6, "gb-mel-fpn:3.1.2", "gb-mel-fpn:4.1.2"]
    summary: Pairs each acceptance's level with the one from which it is measured.
    formula: |
      [Move(acceptance=references[k].boa, qA_before=before, qA=overlay([before, layers[k]]))
       for k in range(len(references))
       for before in [measured_from(reference=references[k], earlier=[layers[j] for j in range(k)])]]

  - id: gb-bm.pairs-origin
    title: The level from which the pairs hang
    clause: ["gb-mel-fpn:3.1.2", "gb-mel-fpn:4.1.2"]
    summary: The reference level takes the place of the FPN in the upper and lower ranges.
    readings: BM-2
    defines: pairs_origin
    inputs: [reference, FPN]
    formula: reference.ARL

  - id: gb-bm.accepted
    clause: [T3.6, T3.8, "gb-mel-fpn:3.1.2", "gb-mel-fpn:4.1.2"]
    summary: The non-zero volumes of the RR Schedules, or of the other acceptances, each on its own ranges.
    formula: |
      [v
       for k in range(len(moves))
       for move in [moves[k]]
       if not move.acceptance.rr_instruction and move.acceptance.rr_schedule == rr_schedule
       for r in ranges(FPN=pairs_origin(reference=references[k]),
                       Hi=max(move.qA, move.qA_before), Lo=min(move.qA, move.qA_before))
       for v in [pair_volume(acceptance=move.acceptance.number, qA=move.qA, qA_before=move.qA_before,
                             n=r.pair, inner=r.inner, outer=r.outer)]
       if v.offer_volume != 0 or v.bid_volume != 0]
