# Options 1A and 2A.
format: 1
rules:
  - id: gb-bm.exempt
    title: Acceptances left to today's rules
    clause: ["gb-mel-fpn:3.1.3", "gb-mel-fpn:4.1.3"]
    summary: Under option A there are none.
    defines: exempt
    formula: "False"

  - id: gb-bm.layers
    clause: [T3.4.2, "gb-mel-fpn:3.1.3", "gb-mel-fpn:4.1.3"]
    summary: What counts of each acceptance, cut back to the limits that it saw.
    readings: BM-7
    formula: |
      [limited(unlimited=counted(boa=r.boa), export_cap=r.export_cap, import_cap=r.import_cap) for r in references]
