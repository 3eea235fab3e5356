format: 1
symbols:
  availability: {meaning: Submitted limits of thermal and hydro units, type: list of Availability, default: []}
  earlier_availability: {meaning: The unit's rows for the latest earlier half hour to have any, type: list of Availability}
  station_availability: {meaning: What each other unit of its type and station submitted for the half hour, type: list of Availability}
  sources: {meaning: The sources of availability in order of preference, type: list of text}
  preferred: {meaning: "The row from the best source, if there is any", type: optional Availability}
  other_generator: {meaning: Another unit's standing data, type: Unit}
  is_sister: {meaning: Whether two units are of one type and one station, type: boolean}
  available: {meaning: A unit's limits in a half hour, type: Available}

records:
  Availability:
    meaning: A unit's limits over a span, as they stood at one lead time.
    fields:
      unit: {like: unit}
      time_from: {like: time_from}
      time_to: {like: time_to}
      source: {meaning: When the limits were read, type: text, choices: [six_hours_ahead, gate_closure, real_time], default: six_hours_ahead}
      MEL: {like: MEL}
      SEL: {like: SEL, default: 0}
      MIL: {like: MIL, default: 0}
  Available:
    meaning: A unit's limits in one half hour.
    fields:
      MEL: {like: MEL}
      SEL: {like: SEL}
      MIL: {like: MIL}

rules:
  - id: gb-cct.availability-sources
    title: Sources of availability
    clause: "3.20"
    summary: Six hours ahead, and then alternatives (i) and (ii).
    defines: sources
    formula: '["six_hours_ahead", "gate_closure", "real_time"]'

  - id: gb-cct.preferred-availability
    title: The best submission
    clause: "3.20"
    summary: Of a unit's rows for one half hour, the one from the first source.
    defines: preferred
    inputs: [availability]
    formula: first((a for source in sources for a in availability if a.source == source), default=None)

  - id: gb-cct.is-sister
    title: Units of the same type and station
    clause: "3.20"
    summary: They share a station, a kind and a fuel.
    defines: is_sister
    inputs: [generator, other_generator]
    where:
      u: generator
      v: other_generator
    formula: |
      u.unit != v.unit and u.station is not None and v.station is not None and u.station == v.station
      and fuel_type(generator=u) == fuel_type(generator=v)
    cases:
      - name: not-its-own-sister
        origin: derived
        given: {generator: &quay {unit: G, node: N, station: Quay, fuel: gas, heat_rate: 7}, other_generator: *quay}
        expect: false
        working: Alternative (iv) averages other units.

  - id: gb-cct.available
    title: Availability
    clause: "3.20"
    summary: The unit's best submission, or else its last, or else the average of its sisters'. SEL is capped at MEL.
    readings: CCT-15
    defines: available
    inputs: [unit, time, availability, earlier_availability, station_availability]
    where:
      own: "[a for a in [preferred(), preferred(availability=earlier_availability)] if a is not None]"
      used: "[first(own)] if len(own) > 0 else station_availability"
      MEL: sum(a.MEL for a in used) / len(used)
    requires:
      - that: len(used) > 0
        field: availability
        else: has nothing for {unit} at {time} or before, nor for another unit of its type and station
    formula: Available(SEL=min(sum(a.SEL for a in used) / len(used), MEL), MIL=sum(a.MIL for a in used) / len(used))
    cases:
      - name: six-hours-ahead-prevails
        origin: derived
        given:
          unit: G
          time: 12:00
          availability: [&real {unit: G, source: real_time, MEL: 100, SEL: 10}, {unit: G, MEL: 300, SEL: 30}, &gate {unit: G, source: gate_closure, MEL: 200, SEL: 20}]
          earlier_availability: [&last {unit: G, MEL: 400, SEL: 40}]
          station_availability: &sisters [{unit: H, MEL: 500, SEL: 50}, {unit: J, MEL: 0, SEL: 100}]
        expect: {MEL: 300, SEL: 30, MIL: 0}
        working: No alternative is needed.
      - name: gate-closure
        origin: derived
        given: {unit: G, time: 12:00, availability: [*real, *gate], earlier_availability: [*last], station_availability: *sisters}
        expect: {MEL: 200, SEL: 20}
        working: Alternative (i).
      - name: real-time
        origin: derived
        given: {unit: G, time: 12:00, availability: [*real], earlier_availability: [*last], station_availability: *sisters}
        expect: {MEL: 100, SEL: 10}
        working: Alternative (ii).
      - name: last-submitted
        origin: derived
        given: {unit: G, time: 12:00, availability: [], earlier_availability: [*last], station_availability: *sisters}
        expect: {MEL: 400, SEL: 40}
        working: Alternative (iii).
      - name: station-average
        origin: derived
        given: {unit: G, time: 12:00, availability: [], earlier_availability: [], station_availability: *sisters}
        expect: {MEL: 250, SEL: 75}
        working: Alternative (iv) gives (500 + 0) / 2 and (50 + 100) / 2.
      - name: sel-above-mel
        origin: derived
        readings: CCT-15
        given: {unit: G, time: 12:00, availability: [{unit: G, MEL: 80, SEL: 200}], earlier_availability: [], station_availability: []}
        expect: {MEL: 80, SEL: 80}
        working: It can run only at its MEL.
      - name: nothing-to-go-on
        origin: derived
        given: {unit: G, time: 12:00, availability: [], earlier_availability: [], station_availability: []}
        rejects: availability
        working: All four alternatives fail.
