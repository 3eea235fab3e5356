format: 1
symbols:
  notifications: {meaning: Physical Notifications and their resubmissions, type: list of Notification, default: []}
  notified: {meaning: The notifications in order of submission, type: list of Notified}
  horizon_start: {meaning: Where profiling starts, type: time}
  FPN: {meaning: The Final Physical Notification from before the Billing Period to its end, like: qFPN}
  outturn: {meaning: Outturn Availability through the Billing Period, like: qAVAILO}
  issue_time: {meaning: Instruction Issue Time, type: time}

records:
  Notification:
    meaning: A straight segment of a unit's Physical Notification. A later submission replaces an earlier one.
    fields:
      unit: {like: unit}
      submitted: {like: submitted}
      time_from: {like: time}
      time_to: {like: time}
      level_from: {like: level}
      level_to: {like: level}
    requires:
      - {that: time_from < time_to, field: time_to, else: "the notification of unit {unit} from {time_from} must end after it starts"}

  Notified:
    meaning: The part of a notification that met its gate.
    fields:
      known_from: {like: known_from}
      levels: {like: qPN}

rules:
  - id: isem.notified
    title: Notifications that count
    clause: [day1.topic10, day2.topic7]
    summary: Each segment, in order of submission, over the periods whose gate was still open.
    readings: IS-12
    defines: notified
    where:
      entries: "sorted(notifications, key=lambda r: (known_from(submitted=r.submitted), r.time_from))"
      known: "[known_from(submitted=r.submitted) for r in entries]"
      opens: "[open_from(known_from=t) for t in known]"
    requires:
      - for: n in range(1, len(entries)) if known[n] == known[n - 1]
        that: entries[n - 1].time_to <= entries[n].time_from
        field: notifications
        else: unit {entries[n].unit} has two levels at {entries[n].time_from} in one submission
      - for: n in range(len(entries))
        that: opens[n] < entries[n].time_to
        field: notifications
        else: the notification of unit {entries[n].unit} from {entries[n].time_from} was submitted at {known[n]}, after gate closure
    formula: |
      [Notified(known_from=known[n], levels=during(through([r.time_from, r.time_to], [r.level_from, r.level_to]), opens[n], r.time_to))
       for n in range(len(entries)) for r in [entries[n]]]

  - id: isem.final-notification
    title: Final Physical Notification
    clause: [day1.topic10, day2.topic7]
    summary: At each time, the last notification that met its gate.
    defines: FPN
    where:
      latest: overlay([n.levels for n in notified])
    requires:
      - for: gap in segments(uncovered(latest, horizon_start, billing_end))
        that: "False"
        field: notifications
        else: unit {unit} has no Physical Notification from {gap.time_from} to {gap.time_to}
    formula: during(latest, start(latest), billing_end)

  - id: isem.notification-at-issue
    title: Physical Notification when an order was issued
    clause: day2.topic7
    summary: The notifications made by then. Where there was none yet, the FPN stands in.
    readings: IS-12
    defines: qPN
    decision:
      - when: all(n.known_from <= issue_time for n in notified)
        then: qFPN
      - otherwise: during(overlay([qFPN] + [n.levels for n in notified if n.known_from <= issue_time]), start(qFPN), end(qFPN))

  - id: isem.outturn-availability
    title: Outturn Availability
    clause: day1.topic10
    summary: A unit that has any availability has it for the whole Billing Period.
    defines: outturn
    where:
      entries: "sorted(availabilities, key=lambda r: r.time_from)"
      declared: profile([Segment(time_from=r.time_from, time_to=r.time_to, level_from=r.level_from, level_to=r.level_to) for r in entries])
    requires:
      - for: n in range(1, len(entries))
        that: entries[n - 1].time_to <= entries[n].time_from
        field: availabilities
        else: unit {unit} has two availabilities at {entries[n].time_from}
      - for: gap in segments(uncovered(declared, billing_start, billing_end))
        that: len(entries) == 0
        field: availabilities
        else: unit {unit} has no availability from {gap.time_from} to {gap.time_to}
    formula: None if len(entries) == 0 else declared
