format: 1
symbols:
  scheduled_energy: {meaning: What the schedule adds to the RR Baseline, type: table of Energy}

records:
  Energy:
    meaning: The schedule's energy in a quarter hour, or in all the time before or after the hour.
    key: [start]
    fields:
      start: {meaning: When the span starts, type: time}
      energy: {meaning: Energy above the RR Baseline, unit: MWh}

rules:
  - id: gb-rr.scheduled-energy
    title: Energy of the schedule
    clause: 1.4.3
    summary: The area between the schedule and the RR Baseline, which keeps its last level for as long as a ramp lasts.
    defines: scheduled_energy
    where:
      last_time: end(overlay([baseline, schedule]))
      above: schedule - overlay([baseline, flat(just_before(baseline, end(baseline)), end(baseline), last_time)])
      edges: "[start(baseline)] + boundaries + [last_time]"
    formula: |
      [Energy(start=edges[n], energy=integral(during(above, edges[n], edges[n + 1]))) for n in range(len(edges) - 1)]
    cases:
      - name: ramps-on-both-sides-of-the-hour
        origin: derived
        given:
          baseline: [[13:30, 15:10, 100, 100]]
          boundaries: [14:00, 14:15, 14:30, 14:45, 15:00]
          schedule: [[13:50, 14:00, 100, 160], [14:00, 15:00, 160, 160], [15:00, 15:20, 160, 100]]
        expect:
          - {start: 13:30, energy: 5}
          - {start: 14:00, energy: 15}
          - {start: 14:15, energy: 15}
          - {start: 14:30, energy: 15}
          - {start: 14:45, energy: 15}
          - {start: 15:00, energy: 10}
        working: 60 MW for each quarter hour, and triangles of 10 and of 20 minutes.
