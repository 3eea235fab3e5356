format: 1
symbols:
  superseded: {meaning: When the next instruction takes effect, type: time}
  opening: {meaning: The instructions to profile with any that continues from before, type: list of Instruction}
  starting_level: {meaning: The level from which the first instruction moves, like: level}
  leg: {meaning: What the unit does under one instruction, type: Leg}
  level_left: {meaning: The level at which the next instruction finds the unit, like: level}
  legs: {meaning: What the unit does under each instruction, type: list of Leg}

records:
  Leg:
    meaning: What a unit does from one Physical Dispatch Instruction to the next.
    fields:
      instruction: {like: instruction}
      target: {meaning: Target Instruction Level, like: level}
      approach: {meaning: The whole ramp to the target, like: qD}
      reached: {like: reached}
      released: {like: released}
      superseded: {like: superseded}
      followed: {meaning: The level until the next instruction, like: qD}

rules:
  - id: isem.horizon-start
    title: Where profiling starts
    clause: day2.topic1
    summary: At the Billing Period, or at the period of an earlier instruction. Wind profiles need no history.
    defines: horizon_start
    decision:
      - when: registration.kind == 'wind'
        then: billing_start
      - otherwise: min([billing_start] + [floor(x.effective_time, period_length) for x in in_sequence])

  - id: isem.opening-instructions
    title: Instructions with the one already open
    clause: [day2.topic1, day2.topic3]
    summary: A last instructed level continues under a PISP, unless an instruction takes effect on that boundary.
    readings: [IS-10, IS-15]
    defines: opening
    decision:
      - when: registration.initial_level is None or any(x.effective_time == horizon_start for x in standing)
        then: standing
      - otherwise: |
          [Instruction(unit=registration.unit, code='PISP', issue_time=horizon_start, effective_time=horizon_start,
                       level=registration.initial_level)]
          + standing

  - id: isem.starting-level
    title: Level before the first instruction
    clause: [day2.topic1, day2.topic3]
    summary: The last instructed level, or else the FPN.
    readings: IS-15
    defines: starting_level
    decision:
      - when: registration.initial_level is not None
        then: registration.initial_level
      - otherwise: just_after(FPN, first(opening).effective_time)

  - id: isem.leg
    title: One instruction, as followed
    clause: day2.topic1
    summary: The unit ramps to the target and stays there until the next instruction. A trip is instant.
    readings: IS-14
    defines: leg
    inputs: [instruction, y0, superseded, registration, stages]
    where:
      t0: instruction.effective_time
      approach: flat(target, t0, t0) if instruction.code == 'TRIP' else ramp(y1=target)
      reached: t0 if empty(approach) else end(approach)
    formula: Leg(followed=overlay([during(approach, t0, superseded), flat(target, reached, superseded)]))

  - id: isem.level-left
    title: Level at the next instruction
    clause: day2.topic1
    summary: The target, or as far towards it as the unit has come.
    defines: level_left
    inputs: [leg]
    formula: just_before(leg.followed, leg.superseded)

  - id: isem.legs
    title: Every instruction, as followed
    clause: day2.topic1
    summary: Each instruction starts from the level at which the one before left the unit.
    defines: legs
    inputs: [opening, starting_level, billing_end, registration, stages]
    procedure:
      steps:
        - Take the instructions in order, each until the next takes effect and the last until the Billing Period ends.
        - Follow each from the level at which the one before left the unit.
      calls: [leg, level_left]
