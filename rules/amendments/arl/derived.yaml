# Options 1A and 1B: settlement derives the level from the declarations.
format: 1
symbols:
  gate_closure_notice: {meaning: How long before a period its Gate Closure is, type: integer, unit: min}
  declaration: {meaning: One declaration, type: Declaration}
  declarations: {meaning: The declarations of one limit, type: list of Declaration}
  declared_at: {meaning: The time from which a declaration counts, type: time}
  seen: {meaning: The declarations that an acceptance saw in the order in which they apply, type: list of Declaration}
  declaration_points: {meaning: The declarations that each acceptance saw, type: list of DeclarationPoint}
  warnings: {meaning: What was assumed, type: list of text}

records:
  DeclarationPoint:
    meaning: A segment of a declaration that an acceptance saw.
    fields:
      acceptance: {like: acceptance}
      limit: {meaning: Which limit, type: text, choices: [MEL, MIL]}
      declaration_time: {like: declared_at}
      time_from: {meaning: Start, type: time}
      level_from: {meaning: Level at the start, unit: MW}
      time_to: {meaning: End, type: time}
      level_to: {meaning: Level at the end, unit: MW}

rules:
  - id: gb-bm.gate-closure-notice
    title: Gate Closure
    clause: "gb-mel-fpn:3.1.1"
    summary: It is an hour before the period.
    readings: BM-4
    defines: gate_closure_notice
    formula: 60

  - id: gb-bm.declared-at
    title: Time of a declaration
    clause: ["gb-mel-fpn:3.1.1", "gb-mel-fpn:4.1.1"]
    summary: When it was made; failing that, Gate Closure of the period in which it starts.
    readings: BM-4
    defines: declared_at
    formula: |
      declaration.time if declaration.time is not None
      else floor(start(declaration.levels), period_length) - gate_closure_notice
    cases:
      - {name: no-time, origin: derived, given: {declaration: {levels: [[10:40, 11:00, 5, 5]]}}, expect: 09:30, working: An hour before 10:30.}

  - id: gb-bm.seen
    title: The declarations that an acceptance saw
    clause: ["gb-mel-fpn:1.1.6", "gb-mel-fpn:3.1.1", "gb-mel-fpn:4.1.1"]
    summary: Those made strictly before it.
    readings: BM-4
    defines: seen
    formula: |
      sorted([d for d in declarations if not empty(d.levels) if declared_at(declaration=d) < boa.time],
             key=lambda d: (d.sequence, declared_at(declaration=d)))
    cases:
      - name: by-sequence-then-time
        origin: derived
        given:
          boa: {number: 1, time: 09:50, levels: []}
          declarations:
            - {time: 09:10, sequence: 2, levels: &levels [[10:00, 10:30, 5, 5]]}
            - {time: 09:30, sequence: 1, levels: *levels}
            - {time: 09:20, sequence: 1, levels: *levels}
            - {time: 09:50, sequence: 3, levels: *levels}
        expect: [{time: 09:20}, {time: 09:30}, {time: 09:10}]
        working: The last was made with the acceptance, not before it. The highest sequence number goes on top.

  - id: gb-bm.mel
    title: The MEL that an acceptance saw
    clause: "gb-mel-fpn:3.1.1"
    summary: Each declaration replaces the earlier ones over the times that it covers.
    defines: MEL
    formula: overlay([d.levels for d in seen(declarations=mel)])

  - id: gb-bm.mil
    title: The MIL that an acceptance saw
    clause: "gb-mel-fpn:4.1.1"
    summary: Each declaration replaces the earlier ones over the times that it covers.
    defines: MIL
    formula: overlay([d.levels for d in seen(declarations=mil)])

  - id: gb-bm.stated-level
    title: The derived level
    clause: ["gb-mel-fpn:3.1.1", "gb-mel-fpn:4.1.1"]
    summary: The FPN, held within the limits.
    defines: stated_level
    formula: limited(unlimited=FPN)

  - id: gb-bm.declaration-points
    title: Report of the declarations
    clause: ["gb-mel-fpn:3.1.5", "gb-mel-fpn:4.1.5"]
    summary: The enhanced report, from which a party can check each reference level.
    defines: declaration_points
    formula: |
      [DeclarationPoint(acceptance=a.number, limit=limit, declaration_time=declared_at(declaration=d),
                        time_from=s.time_from, level_from=s.level_from, time_to=s.time_to, level_to=s.level_to)
       for a in issued
       for limit in ["MEL", "MIL"]
       for d in seen(boa=a, declarations=mel if limit == "MEL" else mil)
       for s in segments(during(d.levels, period_start, period_end))]

  - id: gb-bm.warnings
    title: Declarations that are absent or have no time
    clause: "gb-mel-fpn:1.1.3"
    summary: Without its time, a declaration that followed an acceptance cannot be told from one that came before.
    readings: BM-4
    defines: warnings
    decision:
      - when: len(mel + mil) == 0
        then: '["with no MEL or MIL given, the reference level is the FPN"]'
      - when: any(d.time is None for d in mel + mil)
        then: '["a MEL or MIL with no time counts from Gate Closure (reading BM-4), so the impact is an upper bound"]'
      - otherwise: "[]"

  - id: gb-bm.volumes
    details: [rows, rr_volumes, arl_points, profile_points, declaration_points, warnings]
    cases:
      - name: bid-from-a-mel-of-400
        origin: document
        clause: "gb-mel-fpn:1.1.2"
        readings: BM-2
        given: &example
          period_start: 10:00
          fpn: &at-500 [[10:00, 10:30, 500, 500]]
          pairs: &two-bids
            - {number: -1, level: -100, offer_price: 10, bid_price: 10}
            - {number: -2, level: -100, offer_price: 5, bid_price: 5}
          acceptances: &to-300 [{number: 1, time: 09:50, levels: [[10:00, 10:30, 300, 300]]}]
          mel: &mel-400 [{time: 09:30, levels: [[10:00, 10:30, 400, 400]]}]
        expect: {offer_volume: 0, bid_volume: -50}
        working: The times and offer prices are chosen.
      - name: bid-from-a-mel-of-400-at-five-pounds
        origin: document
        clause: "gb-mel-fpn:1.1.2"
        under: BM-2=other
        given: *example
        expect: {bid_volume: -50, cashflow: -250}
      - name: draxx-5-from-the-mel
        origin: document
        clause: "gb-mel-fpn:1.1.3"
        date: 2004-01-20
        given:
          period_start: 15:30
          fpn: &at-645 [[15:30, 16:00, 645, 645]]
          pairs: &one-bid [{number: -1, level: -645, offer_price: 15.80, bid_price: 15.80}]
          acceptances: &to-465 [{number: 1, time: 15:20, levels: [[15:30, 16:00, 465, 465]]}]
          mel: &mel-510 [{time: 15:00, levels: [[15:30, 16:00, 510, 510]]}]
        expect: {offer_volume: 0, bid_volume: -22.5, cashflow: -355.50}
        working: The pair's width, its offer price and the times of issue are chosen.
      - name: overlap-measured-from-the-mel-throughout
        origin: derived
        clause: "gb-mel-fpn:3.1.1"
        under: BM-3=other
        given: &overlap
          period_start: 10:00
          fpn: *at-500
          pairs: [{number: -1, level: -500, offer_price: 10, bid_price: 10}]
          acceptances:
            - {number: 1, time: 09:20, levels: [[10:00, 10:15, 460, 460], [10:15, 10:30, 360, 360]]}
            - {number: 2, time: 09:50, levels: [[10:00, 10:30, 300, 300]]}
          mel: *mel-400
        expect: {bid_volume: -95}
        working: Number 1 saw no MEL, so 40/4 + 140/4 = 45. Number 2 is (400 - 300) / 2 = 50.
      - name: overlap-measured-from-the-previous-level
        origin: derived
        clause: "gb-mel-fpn:3.1.1"
        under: BM-3=unlimited
        given: *overlap
        expect: {bid_volume: -100}
        working: 45 for number 1, and 160/4 + 60/4 = 55 for number 2.
      - name: overlap-measured-within-the-mel
        origin: derived
        clause: "gb-mel-fpn:3.1.1"
        readings: BM-3
        given: *overlap
        expect: {bid_volume: -85}
        working: 45 for number 1. Number 2 starts from 400 and then 360, so 100/4 + 60/4 = 40.

  - id: gb-bm.settle
    details: [rr_volumes, standard_volumes, undelivered_offers, undelivered_bids, arl_points, profile_points, declaration_points, warnings]
    cases:
      - name: bid-from-a-mel-of-400
        origin: document
        clause: "gb-mel-fpn:1.1.2"
        given: {period_start: 10:00, fpn: *at-500, pairs: *two-bids, acceptances: *to-300, mel: *mel-400, QM: 150, QABC: 250, SBP: 18, SSP: 15}
        expect: {QBS: -50, QMEI: 200, QCE: 150, QAEI: -50, CAEI: 900}
        working: The times, the offer prices and the SSP are chosen.
      - name: bid-from-a-mel-of-400-reallocated
        origin: document
        clause: "gb-mel-fpn:1.1.2"
        given: {period_start: 10:00, fpn: *at-500, pairs: *two-bids, acceptances: *to-300, mel: *mel-400, QM: 150, QABC: 0, SBP: 18, SSP: 15, reallocated: 1}
        expect: {QCE_subsidiary: 200, QCE: -50}
        working: The times, the offer prices, the contracts and the SSP are chosen.
      - name: draxx-5-from-the-mel
        origin: document
        clause: "gb-mel-fpn:1.1.3"
        date: 2004-01-20
        given: {period_start: 15:30, fpn: *at-645, pairs: *one-bid, acceptances: *to-465, mel: *mel-510, QM: 232.5, QABC: 322.5, SBP: 23.21, SSP: 16.72}
        expect: {bid_volume: -22.5, cashflow: -355.50, QAEI: -67.5, CAEI: 1566.68}
        working: The unit runs at the accepted 465 MW, and is contracted to its FPN.
      - name: profile-follows-the-mel-that-was-used
        origin: derived
        clause: "gb-mel-fpn:3.1.4"
        readings: BM-5
        given:
          period_start: 10:00
          fpn: *at-500
          pairs: *two-bids
          acceptances: [{number: 1, time: 09:50, levels: [[10:12, 10:18, 340, 340]]}]
          mel: [{time: 09:30, levels: [[10:06, 10:30, 400, 400]]}, {time: 09:55, levels: [[10:24, 10:30, 100, 100]]}]
          QM: 207
          QAS: 1
          QABC: 250
          SBP: 18
          SSP: 15
        expect: {QAME: 204, QME: 205, QMEI: 245, QII: 38, QNDB: -2, CND: 10}
        working: >
          Each six minutes is a tenth of an hour: 50 + 40 + 34 + 40 + 40, since no acceptance saw the second MEL.
          QMEI is 250 - 6 + 1. The 2 MWh over QME fall on the £10 bid, at 15 - 10.
      - name: mel-that-no-acceptance-met
        origin: derived
        clause: "gb-mel-fpn:3.1.4"
        readings: BM-5
        given: {period_start: 10:00, fpn: *at-500, pairs: *two-bids, QM: 200, QABC: 250, SBP: 18, SSP: 15,
                acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:06, 440, 440]]}],
                mel: [{time: 09:30, levels: [[10:12, 10:30, 400, 400]]}]}
        expect: {QAME: 244, QME: 244, QMEI: 244}
        working: The MEL starts after the acceptance ends, so it was no reference level. 44 + 200.
      - name: half-period-bid-under-delivered
        origin: derived
        clause: "gb-mel-fpn:3.1.4"
        given:
          period_start: 10:00
          fpn: [[10:00, 10:30, 500, 500]]
          pairs:
            - {number: -1, level: -100, offer_price: 12, bid_price: 10}
            - {number: -2, level: -100, offer_price: 7, bid_price: 5}
          acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:15, 280, 280]]}]
          mel: [{time: 09:30, levels: [[10:00, 10:30, 400, 400]]}]
          QAS: 2
          QM: 180
          QABC: 250
          SBP: 18
          SSP: 15
        expect: {bid_volume: -30, cashflow: -275, QBS: -28, QAME: 170, QME: 172, QMEI: 222, QII: 42, QNDB: -8, CND: 65, QAEI: -42, CAEI: 756, net_cashflow: -1096}
        working: >-
          From the MEL, 25 MWh are bid at 10 and 5 at 5. The profile is 280 MW and then the MEL, 70 + 100 MWh.
          The 8 MWh too many cost 5 x (15 - 5) + 3 x (15 - 10).
      - name: profile-keeps-to-the-earlier-acceptance
        origin: derived
        clause: "gb-mel-fpn:3.1.4"
        readings: BM-5
        given: &mel-between-acceptances
          period_start: 10:00
          fpn: *at-500
          pairs: *two-bids
          acceptances:
            - {number: 1, time: 09:20, levels: [[10:00, 10:30, 460, 460]]}
            - {number: 2, time: 09:50, levels: [[10:24, 10:30, 300, 300]]}
          mel: [{time: 09:30, levels: [[10:12, 10:30, 400, 400]]}]
          QM: 210
          QABC: 250
          SBP: 18
          SSP: 15
        expect: {QAME: 214, QNDB: 0}
        working: In tenths of an hour, 4 × 46 + 30. The meter is below that.
      - name: profile-leaves-the-earlier-acceptance-for-the-mel
        origin: derived
        clause: "gb-mel-fpn:3.1.4"
        under: BM-5=other
        given: *mel-between-acceptances
        expect: {QAME: 202, QNDB: -8}
        working: In tenths of an hour, 2 × 46 + 2 × 40 + 30. The meter is 8 MWh above that.
      - name: profile-follows-the-mil
        origin: derived
        clause: "gb-mel-fpn:4.1.4"
        readings: BM-5
        given: {period_start: 10:00, fpn: [[10:00, 10:30, -200, -200]], QM: -60, QABC: -100, SBP: 50, SSP: 50,
                pairs: [{number: 1, level: 200, offer_price: 80, bid_price: 70}],
                acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:15, -80, -80]]}],
                mil: [{time: 09:30, levels: [[10:00, 10:30, -120, -120]]}]}
        expect: {offer_volume: 10, QAME: -50, QMEI: -90, QNDO: 10, CND: 300}
        working: The offer is 40/4. The profile is -80/4 - 120/4. All 10 MWh are undelivered, at 80 - 50.

  - id: gb-bm.net-imbalance
    where:
      warnings: warnings(mel=[d for u in units for d in u.mel], mil=[d for u in units for d in u.mil])
    details: [warnings]
    cases:
      - name: draxx-5-from-the-mel
        origin: document
        clause: "gb-mel-fpn:1.1.3"
        date: 2004-01-20
        given:
          period_start: 15:30
          other_actions: -258.6685
          units: [{unit: DRAXX-5, fpn: *at-645, pairs: *one-bid, acceptances: *to-465, mel: *mel-510}]
        expect: {NIV: -281.1685}
        working: The other actions are the printed NIV less DRAXX-5's printed bid of 90 MWh.
      - name: an-offer-from-the-mil
        origin: derived
        clause: "gb-mel-fpn:3.1.1"
        given:
          period_start: 10:00
          units:
            - unit: P
              fpn: [[10:00, 10:30, -200, -200]]
              pairs: [{number: 1, level: 200, offer_price: 80, bid_price: 70}]
              acceptances: [{number: 1, time: 09:50, levels: [[10:00, 10:30, -80, -80]]}]
              mil: [{time: 09:30, levels: [[10:00, 10:30, -120, -120]]}]
        expect: {NIV: 20}
        working: The offer runs from the MIL of -120 MW to -80, for half an hour.
