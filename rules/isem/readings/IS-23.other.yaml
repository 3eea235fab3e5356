format: 1
id: IS-23=other
title: Every operating period is made whole
methodology: isem
rules:
  - id: isem.made-whole
    summary: Always, whatever offer data applies.
    formula: "True"
