format: 1
calculation: gb-bm.volumes
cases:
  - name: repeated-pair-number
    origin: derived
    clause: T3.3
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
        - {number: 1, level: 30, offer_price: 80, bid_price: 70}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    rejects: pairs
    working: >
      Pair 1 is given twice, so it has no single width or price.

  - name: pair-numbered-zero
    origin: derived
    clause: T3.4A.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 0, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    rejects: pairs
    working: >
      Range 0 is the FPN itself; pairs are numbered from 1 upwards and from -1 downwards.

  - name: positive-pair-with-a-negative-width
    origin: derived
    clause: T3.4A.1
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: -50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    rejects: pairs
    working: >
      A positive pair lies above FPN, so its width cannot be negative.

  - name: negative-pair-with-a-positive-width
    origin: derived
    clause: T3.4A.3
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: -1, level: 50, offer_price: 40, bid_price: 30}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    rejects: pairs
    working: >
      A negative pair lies below FPN, so its width cannot be positive.

  - name: fpn-segment-ending-before-it-starts
    origin: derived
    clause: T3.1.2
    given:
      period_start: 14:00
      fpn: [[14:30, 14:00, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    rejects: fpn
    working: >
      The record runs from 14:30 back to 14:00.

  - name: acceptance-segment-ending-before-it-starts
    origin: derived
    clause: T3.1.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:20, 14:10, 140, 140]]
    rejects: acceptances
    working: >
      The record runs from 14:20 back to 14:10.

  - name: overlapping-fpn-segments
    origin: derived
    clause: T3.1.2
    given:
      period_start: 14:00
      fpn:
        - [14:00, 14:20, 100, 100]
        - [14:10, 14:30, 120, 120]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels: [[14:00, 14:30, 140, 140]]
    rejects: fpn
    working: >
      The records give both 100 and 120 MW from 14:10 to 14:20.

  - name: overlapping-segments-in-one-acceptance
    origin: derived
    clause: T3.4.2
    given:
      period_start: 14:00
      fpn: [[14:00, 14:30, 100, 100]]
      pairs:
        - {number: 1, level: 50, offer_price: 60, bid_price: 50}
      acceptances:
        - number: 1
          time: 13:30
          levels:
            - [14:00, 14:20, 140, 140]
            - [14:10, 14:30, 120, 120]
    rejects: acceptances
    working: >
      The one acceptance gives both 140 and 120 MW from 14:10 to 14:20.
