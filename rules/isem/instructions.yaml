format: 1
symbols:
  instructions: {meaning: Physical Dispatch Instructions, type: list of Instruction, default: []}
  instruction: {meaning: A Physical Dispatch Instruction, type: Instruction}
  registration: {meaning: The unit, type: Unit}
  code: {meaning: An instruction's code, type: text}
  effective_time: {meaning: Instruction Effective Time, type: time}
  in_sequence: {meaning: A unit's instructions in order of effect, type: list of Instruction}
  standing: {meaning: The instructions that are not redundant, type: list of Instruction}
  target: {meaning: Target Instruction Level, like: level}
  reached: {meaning: When the target is reached, type: time}
  released: {meaning: When the instruction's own order may close, type: time}

records:
  Instruction:
    meaning: A Physical Dispatch Instruction.
    fields:
      unit: {like: unit}
      code: {meaning: "MWOF, SYNC, DESY, TRIP, MXON, MXOF or PGEN; for wind, CURL, LOCL, CRLO or LCLO", like: code}
      issue_time: {like: issue_time}
      effective_time: {like: effective_time}
      level: {meaning: "The target of MWOF, MXOF or PGEN, or the limit of CURL or LOCL", like: level, type: optional number}
      until: {meaning: Effective Until Time, type: optional time}
    requires:
      - that: code in ['MWOF', 'SYNC', 'DESY', 'TRIP', 'MXON', 'MXOF', 'PGEN', 'CURL', 'LOCL', 'CRLO', 'LCLO']
        field: code
        else: >-
          unit {unit} has the unknown instruction code {code} at {effective_time};
          expected MWOF, SYNC, DESY, TRIP, MXON, MXOF, PGEN, CURL, LOCL, CRLO or LCLO
      - that: level is not None or code not in ['MWOF', 'MXOF', 'PGEN', 'CURL', 'LOCL']
        field: level
        else: the {code} to unit {unit} at {effective_time} needs a level
      - that: level is None or level >= 0 or code not in ['CURL', 'LOCL']
        field: level
        else: the {code} to unit {unit} at {effective_time} cannot limit it to less than zero
      - that: until is None or code in ['MWOF', 'SYNC', 'DESY', 'MXON', 'MXOF', 'PGEN']
        field: until
        else: the {code} to unit {unit} at {effective_time} cannot have an effective-until time
      - that: until is None or until >= effective_time
        field: until
        else: the {code} to unit {unit} at {effective_time} ends before it takes effect
      - that: issue_time <= effective_time or code == 'TRIP'
        field: issue_time
        else: the {code} to unit {unit} at {effective_time} is issued after it takes effect

rules:
  - id: isem.instruction-sequence
    title: A unit's instructions
    clause: [day2.topic1, day2.topic5]
    summary: Those that take effect before the Billing Period ends, by effective time and then by issue time.
    defines: in_sequence
    requires:
      - for: x in instructions
        that: |
          registration.kind == 'wind' if x.code in ['CURL', 'LOCL', 'CRLO', 'LCLO']
          else registration.kind == 'storage' or (registration.kind == 'generator' and x.code != 'PGEN')
        field: instructions
        else: the {x.code} at {x.effective_time} does not apply to {x.unit}, which is a {registration.kind} unit
      - for: x in instructions
        that: hours(billing_start - x.effective_time) <= longest_billing
        field: instructions
        else: the {x.code} to unit {x.unit} at {x.effective_time} is more than {longest_billing} hours before the Billing Period
    formula: "sorted([x for x in instructions if x.effective_time < billing_end], key=lambda x: (x.effective_time, x.issue_time))"

  - id: isem.standing-instructions
    title: Instructions that stand
    clause: day2.topic1
    summary: Of those with one effective time, only the last issued.
    readings: IS-10
    defines: standing
    requires:
      - for: n in range(1, len(in_sequence)) for a in [in_sequence[n - 1]] for b in [in_sequence[n]]
        that: a.effective_time != b.effective_time or a.issue_time != b.issue_time
        field: instructions
        else: unit {b.unit} has two instructions at {b.effective_time} with one issue time, so neither is the later
      - for: n in range(len(in_sequence)) for x in [in_sequence[n]] if x.code == 'MXOF'
        that: last([in_sequence[k].code for k in range(n) if in_sequence[k].code in ['MXON', 'MXOF']], default='MXOF') == 'MXON'
        field: instructions
        else: the MXOF to unit {x.unit} at {x.effective_time} closes nothing, as no MXON is open
    formula: |
      [in_sequence[n] for n in range(len(in_sequence))
       if n + 1 == len(in_sequence) or in_sequence[n + 1].effective_time > in_sequence[n].effective_time]

  - id: isem.target-level
    title: Target Instruction Level
    clause: day2.topic1
    summary: Minimum Stable Generation for SYNC, the maximisation capability for MXON, zero for DESY and TRIP, or else the level stated.
    readings: IS-14
    defines: target
    where:
      x: instruction
      implied: |
        registration.minimum_stable if x.code == 'SYNC' else registration.maximisation if x.code == 'MXON'
        else 0 if x.code in ['DESY', 'TRIP'] else x.level
    requires:
      - that: implied is not None
        field: units
        else: the {x.code} to unit {x.unit} at {x.effective_time} needs the unit's {'minimum_stable' if x.code == 'SYNC' else 'maximisation'}
      - for: stated in [x.level] if stated is not None and implied is not None
        that: stated == implied
        field: instructions
        else: the {x.code} to unit {x.unit} at {x.effective_time} goes to {implied} MW, not {stated} MW; follow it with a later MWOF
    formula: first(y for y in [implied] if y is not None)

  - id: isem.release-time
    title: End of the least that an instruction accepts
    clause: day2.topic1
    summary: On reaching the target; later for the minimum on time, the minimum off time, or an effective-until time.
    readings: IS-14
    defines: released
    where:
      earliest: reached if instruction.until is None else max(reached, instruction.until)
    decision:
      - when: instruction.code == 'SYNC'
        then: max(earliest, instruction.effective_time + registration.minimum_on)
      - when: instruction.code == 'DESY'
        then: max(earliest, reached + registration.minimum_off)
      - otherwise: earliest
    cases:
      - name: minimum-on-time
        origin: derived
        readings: IS-14
        given:
          reached: 10:20
          registration: &unit {unit: G, kind: generator, capacity: 400, minimum_on: 60, minimum_off: 45}
          instruction: {unit: G, code: SYNC, issue_time: 08:00, effective_time: 10:00}
        expect: "11:00"
        working: An hour from the SYNC is later than reaching Minimum Stable Generation.
      - name: minimum-off-time
        origin: derived
        given: {reached: 10:20, registration: *unit, instruction: {unit: G, code: DESY, issue_time: 08:00, effective_time: 10:00}}
        expect: "11:05"
        working: 45 minutes after reaching zero.
