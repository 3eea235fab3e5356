format: 1
id: CCT-2=other
title: A half hour's reduction lasts half an hour
methodology: gb-cct
rules:
  - id: gb-cct.shortfall-duration
    summary: Each half hour's MW are turned into MWh.
    formula: hours(period_length)
