format: 1
id: BM-6=other
title: A MEL or MIL counts wherever a level passes it
methodology: gb-bm
only_with: gb-bm.reference-level
rules:
  - {id: gb-bm.export-cap, summary: At every time for which an FPN is given., formula: MEL + 0 * known_FPN}
  - {id: gb-bm.import-cap, summary: At every time for which an FPN is given., formula: MIL + 0 * known_FPN}
