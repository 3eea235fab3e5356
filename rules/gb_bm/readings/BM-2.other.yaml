format: 1
id: BM-2=other
title: The pairs stay on the FPN
methodology: gb-bm
only_with: gb-bm.reference-level
rules:
  - id: gb-bm.pairs-origin
    summary: The ranges are built on the FPN, as they are today.
    formula: FPN
