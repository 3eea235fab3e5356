format: 1
symbols:
  qDA_inc_before: {meaning: The previous curve for incs, like: qD}
  qDA_inc: {meaning: The current curve for incs, like: qD}
  qDA_dec_before: {meaning: The previous curve for decs, like: qD}
  qDA_dec: {meaning: The current curve for decs, like: qD}
  qDANF: {meaning: The current curve for non-firm decs, like: qD}
  qDACURL: {meaning: The current curve for curtailment, like: qD}
  qDAPO_inc: {meaning: The current curve for incs that undo, like: qD}
  qDAPO_dec: {meaning: The current curve for decs that undo, like: qD}
  qDAWTOTSO_inc_before: {meaning: The previous curve for incs without trade opposite TSO, like: qD}
  qDAWTOTSO_inc: {meaning: The current curve for incs without trade opposite TSO, like: qD}
  qDAWTOTSO_dec_before: {meaning: The previous curve for decs without trade opposite TSO, like: qD}
  qDAWTOTSO_dec: {meaning: The current curve for decs without trade opposite TSO, like: qD}

rules:
  - id: isem.inc-previous-curve
    title: Previous curve for incs
    clause: day1.topic10
    summary: The previous order's profile. Availability does not limit it.
    defines: qDA_inc_before
    formula: qD_before

  - id: isem.inc-curve
    title: Current curve for incs
    clause: day1.topic10
    summary: The order's profile, never below the previous curve.
    defines: qDA_inc
    formula: max(qD, qDA_inc_before)

  - id: isem.dec-previous-curve
    title: Previous curve for decs
    clause: day1.topic10
    summary: The previous order's profile, limited by availability, so that an outage is no dec.
    defines: qDA_dec_before
    formula: qD_before if qAVAILO is None else min(qD_before, qAVAILO)

  - id: isem.dec-curve
    title: Current curve for decs
    clause: day1.topic10
    summary: The order's profile, never above the previous curve.
    defines: qDA_dec
    formula: min(qD, qDA_dec_before)

  - id: isem.non-firm-curve
    title: Current curve for non-firm decs
    clause: day2.topic4
    summary: Follows a dec only as far down as the firm access.
    defines: qDANF
    decision:
      - when: qFAQ is None
        then: qDA_dec_before
      - when: qAVAILO is None
        then: min(max(qD, qFAQ), qDA_dec_before)
      - otherwise: min(max(qD, qFAQ), qDA_dec_before, qAVAILO)

  - id: isem.curtailment-curve
    title: Current curve for curtailment
    clause: day2.topic5
    summary: Follows a dec only if its instruction is a curtailment.
    defines: qDACURL
    decision:
      - when: curtailment
        then: min(qD, qDA_dec_before)
      - otherwise: qDA_dec_before

  - id: isem.inc-undo-curve
    title: Current curve for incs that undo
    clause: day2.topic6
    summary: Follows an inc only as far up as the FPN.
    defines: qDAPO_inc
    formula: min(max(qD, qDA_inc_before), qFPN)

  - id: isem.dec-undo-curve
    title: Current curve for decs that undo
    clause: day2.topic6
    summary: Follows a dec only as far down as the FPN.
    defines: qDAPO_dec
    formula: max(min(qD, qDA_dec_before), qFPN)

  - id: isem.inc-previous-curve-as-notified
    title: Previous curve for incs without trade opposite TSO
    clause: day2.topic7
    summary: >
      Where the order was an inc when issued, it starts no lower than the PN of that time. Before the first order
      stands the FPN, so this gives the slides' curve for o = 0 too.
    readings: IS-11
    defines: qDAWTOTSO_inc_before
    formula: max(qD_before, qPN) if qD >= qPN else qD_before
    cases:
      - name: undo-that-passes-the-pn
        origin: derived
        readings: IS-11
        given: {qD_before: [[10:00, 10:30, 70, 70]], qD: [[10:00, 10:30, 70, 130]], qPN: [[10:00, 10:30, 100, 100]]}
        expect: [[10:00, 10:15, 70, 70], [10:15, 10:30, 100, 100]]
        working: The order reaches the PN at 10:15. From then the previous curve is raised to the PN.

  - id: isem.inc-curve-as-notified
    title: Current curve for incs without trade opposite TSO
    clause: day2.topic7
    summary: The order's profile, never below that previous curve.
    defines: qDAWTOTSO_inc
    formula: max(qD, qDAWTOTSO_inc_before)

  - id: isem.dec-previous-curve-as-notified
    title: Previous curve for decs without trade opposite TSO
    clause: day2.topic7
    summary: Where the order was a dec when issued, it starts no higher than the PN of that time. Availability limits it.
    readings: IS-11
    defines: qDAWTOTSO_dec_before
    formula: min(qDA_dec_before, qPN) if qD <= qPN else qDA_dec_before

  - id: isem.dec-curve-as-notified
    title: Current curve for decs without trade opposite TSO
    clause: day2.topic7
    summary: The order's profile, never above that previous curve.
    defines: qDAWTOTSO_dec
    formula: min(qD, qDAWTOTSO_dec_before)
