format: 1
id: CCT-1=other
title: Every half hour counts for ROCOF
methodology: gb-cct
rules:
  - id: gb-cct.counts-for-rocof
    summary: All half hours are summed.
    formula: "True"
