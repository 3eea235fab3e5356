# Options 1B and 2B.
format: 1
rules:
  - id: gb-bm.exempt
    title: Acceptances left to today's rules
    clause: ["gb-mel-fpn:3.1.3", "gb-mel-fpn:4.1.3"]
    summary: Under option B, one that passes its limit at any time.
    readings: BM-7
    defines: exempt
    formula: ever(joined(boa.levels) > export_cap) or ever(joined(boa.levels) < import_cap)
