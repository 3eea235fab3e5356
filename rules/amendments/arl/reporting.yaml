# All four options: the spot points of the Settlement Report.
format: 1
symbols:
  arl_points: {meaning: Each acceptance's reference level as spot points, type: list of ArlPoint}
  profile_points: {meaning: The Settlement Period profile as spot points, type: list of ProfilePoint}

records:
  ArlPoint:
    meaning: A segment of an Acceptance Reference Level.
    fields:
      acceptance: {like: acceptance}
      acceptance_time: {meaning: When it was issued, type: time}
      time_from: &time-from {meaning: Start, type: time}
      level_from: &level-from {meaning: Level at the start, unit: MW}
      time_to: &time-to {meaning: End, type: time}
      level_to: &level-to {meaning: Level at the end, unit: MW}
  ProfilePoint:
    meaning: A segment of the Settlement Period profile.
    fields: {time_from: *time-from, level_from: *level-from, time_to: *time-to, level_to: *level-to}

rules:
  - id: gb-bm.arl-points
    title: Report of the reference levels
    clause: ["gb-mel-fpn:3.1.5", "gb-mel-fpn:4.1.5"]
    summary: Each acceptance's reference level, for as long as it runs in the period.
    defines: arl_points
    formula: |
      [ArlPoint(acceptance=r.boa.number, acceptance_time=r.boa.time,
                time_from=s.time_from, level_from=s.level_from, time_to=s.time_to, level_to=s.level_to)
       for r in references if not empty(r.boa.levels)
       for s in segments(during(r.ARL, start(r.boa.levels), end(r.boa.levels)))]

  - id: gb-bm.profile-points
    title: Report of the Settlement Period profile
    clause: ["gb-mel-fpn:3.1.5", "gb-mel-fpn:4.1.5"]
    summary: The spot points from which QAME is integrated.
    defines: profile_points
    formula: |
      [ProfilePoint(time_from=s.time_from, level_from=s.level_from, time_to=s.time_to, level_to=s.level_to)
       for s in segments(period_profile)]

  - id: gb-bm.volumes
    details: [rows, rr_volumes, arl_points, profile_points]

  - id: gb-bm.settle
    details: [rr_volumes, standard_volumes, undelivered_offers, undelivered_bids, arl_points, profile_points]
