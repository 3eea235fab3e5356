format: 1
id: BM-3=unlimited
title: An overlapping acceptance is measured from the previous level, not limited
methodology: gb-bm
only_with: gb-bm.reference-level
rules:
  - id: gb-bm.measured-from
    summary: The previous acceptance's level, or else the reference level.
    formula: overlay([reference.ARL] + earlier)
