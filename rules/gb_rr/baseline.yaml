format: 1
rules:
  - id: gb-rr.in-baseline
    title: Acceptances that modify the baseline
    clause: 3.3.1
    summary: Only what was issued before Gate Closure counts.
    readings: RR-8
    defines: in_baseline
    formula: issued < gate_closure
    cases:
      - {name: figure-19-boa, origin: document, given: {issued: 08:02, gate_closure: 08:05}, expect: true}
      - {name: figure-19-instruction, origin: document, given: {issued: 06:32, gate_closure: 08:05}, expect: true}
      - name: at-gate-closure
        origin: derived
        readings: RR-8
        given: {issued: 08:05, gate_closure: 08:05}
        expect: false
        working: 08:05 is not strictly before 08:05.
      - name: at-gate-closure-counts
        origin: derived
        under: RR-8=inclusive
        given: {issued: 08:05, gate_closure: 08:05}
        expect: true
        working: Under this reading the instant of Gate Closure is in time.

  - id: gb-rr.level-after-hour
    title: Baseline after the hour
    clause: [3.3.1, P7]
    summary: The level at which the hour's last RR Instruction ends or, with none, the FPN as the hour ends.
    readings: RR-10
    defines: level_after_hour
    where:
      instruction: "last(sorted(rr_instructions, key=lambda a: (a.time, a.number)), default=None)"
    decision:
      - when: instruction is not None
        then: just_before(instruction.levels, end(instruction.levels))
      - otherwise: just_before(fpn, hour_end)
    cases:
      - name: figure-19
        origin: document
        clause: 3.3.1
        given:
          hour_end: 10:00
          fpn: [[08:30, 10:00, 40, 40]]
          rr_instructions: [{number: 3, time: 08:35, levels: [[09:55, 10:10, 150, 70]]}]
        expect: 70
        working: The 70 MW is printed; the other levels were in the figure, and are chosen.
      - name: figure-14
        origin: document
        clause: P7
        given:
          hour_end: 11:00
          fpn: [[09:30, 11:00, 0, 0]]
          rr_instructions: [{number: 1, time: 09:35, levels: [[10:55, 16:15, -60, 100]]}]
        expect: 100
        working: The 100 MW at 16:15 is printed; the other levels were in the figure, and are chosen.
      - name: tied-instructions
        origin: derived
        readings: RR-10
        given:
          hour_end: 10:00
          fpn: [[08:30, 10:00, 40, 40]]
          rr_instructions:
            - {number: 8, time: 08:35, levels: [[09:55, 10:10, 150, 60]]}
            - {number: 7, time: 08:35, levels: [[09:55, 10:20, 150, 90]]}
        expect: 60
        working: Both were issued at 08:35, so number 8 is the last.
      - name: fpn-jumps-as-the-hour-ends
        origin: derived
        readings: RR-10
        given: {hour_end: 10:00, fpn: [[08:30, 10:00, 40, 55], [10:00, 10:30, 90, 90]]}
        expect: 55
        working: With no instruction, the period ending at 10:00 gives the level.

  - id: gb-rr.baseline
    title: RR Baseline
    clause: [3.3.1, P3]
    summary: >
      The FPN under the acceptances issued in time, later ones on top, then a constant level after the hour. The
      constant part is held for one more hour here; the final ramp extends it as far as it needs.
    readings: RR-10
    defines: baseline
    where:
      counted: |
        [joined(a.levels)
         for a in sorted(acceptances, key=lambda a: (a.time, a.number))
         if in_baseline(issued=a.time)]
    formula: |
      overlay([during(overlay([fpn] + counted), hour - lead_in, hour_end),
               flat(level_after_hour, hour_end, hour_end + quarters * quarter_hour)])
    cases:
      - name: boa-then-constant
        origin: derived
        given:
          hour: 09:00
          hour_end: 10:00
          gate_closure: 08:05
          level_after_hour: 70
          fpn: [[08:30, 10:00, 40, 40]]
          acceptances:
            - {number: 2, time: 08:02, levels: [[08:45, 08:55, 90, 90]]}
            - {number: 1, time: 06:32, levels: [[08:20, 08:50, 130, 40]]}
            - {number: 3, time: 08:06, levels: [[08:30, 09:30, 0, 0]]}
        expect: [[08:30, 08:45, 100, 55], [08:45, 08:55, 90, 90], [08:55, 10:00, 40, 40], [10:00, 11:00, 70, 70]]
        working: >
          Number 1 falls 3 MW a minute: 100 at 08:30 and 55 at 08:45, where number 2 takes over. Number 3 came
          after Gate Closure.
      - name: gap-in-an-acceptance
        origin: derived
        readings: RR-10
        given:
          hour: 09:00
          hour_end: 10:00
          gate_closure: 08:05
          level_after_hour: 40
          fpn: [[08:30, 10:00, 40, 40]]
          acceptances: [{number: 1, time: 08:02, levels: [[08:30, 08:40, 90, 90], [08:50, 09:00, 70, 40]]}]
        expect: [[08:30, 08:40, 90, 90], [08:40, 08:50, 90, 70], [08:50, 09:00, 70, 40], [09:00, 11:00, 40, 40]]
        working: A line from 90 to 70 bridges the gap, so the FPN does not show through it.

  - id: gb-rr.activation-profile
    title: Activations as a profile
    clause: A2.1
    summary: Each activation holds through its own quarter hour.
    defines: RRA
    formula: overlay([flat(activations[n], boundaries[n], boundaries[n + 1]) for n in range(quarters)])
    cases:
      - name: four-blocks
        origin: derived
        given: {boundaries: [09:00, 09:15, 09:30, 09:45, 10:00], activations: [100, 80, 0, -5]}
        expect: [[09:00, 09:15, 100, 100], [09:15, 09:30, 80, 80], [09:30, 09:45, 0, 0], [09:45, 10:00, -5, -5]]
        working: One level block for each quarter hour.

  - id: gb-rr.ramp-profile
    title: The profile that ramps join
    clause: A2.1
    summary: FPN plus activation inside the hour, and the RR Baseline outside it.
    readings: RR-6
    defines: P
    formula: overlay([baseline, fpn + RRA])
    cases:
      - name: required-level-415
        origin: document
        clause: "3.2"
        given:
          baseline: [[14:33, 15:00, 275, 275]]
          fpn: [[14:33, 15:00, 275, 275]]
          RRA: [[14:33, 15:00, 140, 140]]
        expect: [[14:33, 15:00, 415, 415]]
      - name: principle-1-example
        origin: document
        clause: P1
        given: {baseline: [[09:20, 09:25, 0, 0]], fpn: [[09:20, 09:25, 0, 0]], RRA: [[09:15, 09:30, -52.5, -52.5]]}
        expect: [[09:20, 09:25, -52.5, -52.5]]
        working: The level is printed as 52.5 MW below the FPN, which is chosen here as zero.
