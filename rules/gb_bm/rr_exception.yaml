format: 1
symbols:
  schedule: {meaning: An RR Schedule as an acceptance, type: Acceptance}
  auction_length: {meaning: Length of a Replacement Reserve Auction Period, type: integer, unit: min}
  activation_notice: {meaning: How long before the auction period units are activated, type: integer, unit: min}
  activated_at: {meaning: RR Activation Time, type: time}
  within_schedule: {meaning: The part of a BOA that stops short of an RR Schedule, type: profile, unit: MW}
  counted: {meaning: The part of an acceptance that is settled, type: profile, unit: MW}

rules:
  - id: gb-bm.auction-length
    title: Length of an auction period
    clause: T3.4.2A
    summary: Replacement Reserve is auctioned by the hour.
    defines: auction_length
    formula: 60

  - id: gb-bm.activation-notice
    title: Notice of activation
    clause: T3.4.2A
    summary: The auction's timetable activates units at H-25.
    readings: BM-11
    defines: activation_notice
    formula: 25

  - id: gb-bm.activation-time
    title: RR Activation Time
    clause: T3.4.2A
    summary: As given, or else by the timetable of the hour that follows the schedule's Gate Closure.
    readings: BM-11
    defines: activated_at
    formula: |
      schedule.activation_time if schedule.activation_time is not None
      else floor(schedule.time, auction_length) + auction_length - activation_notice
    cases:
      - name: by-the-timetable
        origin: derived
        readings: BM-11
        given: {schedule: {number: 1, time: 09:05, levels: [], rr_schedule: true}}
        expect: 09:35
        working: Gate Closure at H-55 is for the hour from 10:00.
      - name: as-given
        origin: derived
        given: {schedule: {number: 1, time: 09:00, levels: [], rr_schedule: true, activation_time: 09:30}}
        expect: 09:30
        working: The input states it.

  - id: gb-bm.within-schedule
    title: A BOA that stops short of an RR Schedule
    clause: [T3.4.2A, "gb-rr-schedule:1.4.1"]
    summary: The times at which a BOA lies strictly between the schedule and the level in force before Gate Closure.
    readings: BM-10
    defines: within_schedule
    where:
      own: instructed()
      scheduled: instructed(boa=schedule)
      at_gate_closure: overlay([FPN] + [instructed(boa=a) for a in issued if a.time < schedule.time])
    formula: own if min(scheduled, at_gate_closure) < own and own < max(scheduled, at_gate_closure) else profile([])

  - id: gb-bm.counted
    title: The part of an acceptance that is settled
    clause: [T3.4.2A, "gb-rr-schedule:1.4.1"]
    summary: >
      A BOA issued after an auction's Gate Closure and before its activations is ignored wherever it stops short of
      the RR Schedule. Any other acceptance counts whole.
    readings: BM-10
    defines: counted
    where:
      schedules: "[a for a in issued if a.rr_schedule and a.time < boa.time and boa.time < activated_at(schedule=a)]"
      ignored: overlay([within_schedule(schedule=a) for a in schedules])
    decision:
      - when: boa.rr_schedule or boa.rr_instruction or len(schedules) == 0
        then: instructed()
      - otherwise: instructed() + uncovered(ignored, start(FPN), end(FPN))
    cases:
      - name: ignored-once-the-schedule-passes-it
        origin: derived
        given:
          FPN: &at-50 [[10:00, 10:30, 50, 50]]
          boa: &held {number: 2, time: 09:20, levels: [[10:00, 10:30, 75, 75]]}
          issued: [&rising {number: 1, time: 09:00, levels: [[10:00, 10:30, 50, 125]], rr_schedule: true}, *held]
        expect: [[10:00, 10:10, 75, 75]]
        working: The schedule rises 2.5 MW a minute, and passes 75 at 10:10. From then 50 < 75 < the schedule.
      - name: issued-at-the-activation-time
        origin: derived
        readings: BM-11
        given:
          FPN: *at-50
          boa: &late {number: 2, time: 09:35, levels: [[10:00, 10:30, 75, 75]]}
          issued: [*rising, *late]
        expect: [[10:00, 10:30, 75, 75]]
        working: It was not issued strictly before H-25.
      - name: issued-at-gate-closure
        origin: derived
        given:
          FPN: *at-50
          boa: &prompt {number: 2, time: 09:00, levels: [[10:00, 10:30, 75, 75]]}
          issued: [*rising, *prompt]
        expect: [[10:00, 10:30, 75, 75]]
        working: It was not issued strictly after Gate Closure.
      - name: level-with-the-acceptance-before-gate-closure
        origin: derived
        given:
          FPN: *at-50
          boa: *held
          issued: [{number: 3, time: 08:50, levels: [[10:00, 10:20, 75, 75]]}, *rising, *held]
        expect: [[10:00, 10:20, 75, 75]]
        working: Until 10:20 it equals the earlier level, so it is not strictly between. Then 50 < 75 < the schedule.
      - name: downward-schedule
        origin: derived
        given:
          FPN: *at-50
          boa: &falling {number: 2, time: 09:20, levels: [[10:00, 10:30, 60, 0]]}
          issued: [{number: 1, time: 09:00, levels: [[10:00, 10:30, 20, 20]], rr_schedule: true}, *falling]
        expect: [[10:00, 10:05, 60, 50], [10:20, 10:30, 20, 0]]
        working: It falls 2 MW a minute, and is between 50 and 20 from 10:05 to 10:20.
      - name: an-rr-instruction-counts-whole
        origin: derived
        given:
          FPN: *at-50
          boa: &instruction {number: 2, time: 09:20, levels: [[10:00, 10:30, 75, 75]], rr_instruction: true}
          issued: [*rising, *instruction]
        expect: [[10:00, 10:30, 75, 75]]
        working: The exception is for ordinary acceptances.
      - name: another-schedule-counts-whole
        origin: derived
        given:
          FPN: *at-50
          boa: &second {number: 2, time: 09:20, levels: [[10:00, 10:30, 75, 75]], rr_schedule: true}
          issued: [*rising, *second]
        expect: [[10:00, 10:30, 75, 75]]
        working: The exception is for ordinary acceptances, and an RR Schedule is not one.
