format: 1
id: CCT-3=other
title: The sale on the interconnector is a credit
methodology: gb-cct
rules:
  - id: gb-cct.largest-loss-cost
    summary: The volume at the sell price, as income.
    formula: -ROCOF_V * Sell_Price
