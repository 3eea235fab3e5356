format: 1
id: MSP-3=other
title: The last price below Availability extends up to it
methodology: sem-msp
rules:
  - id: sem-msp.pairs-in-use
    summary: Those inside the range, or if there are none, the first above its bottom.
    where:
      inside: "[row for row in pairs if low < row.quantity < high]"
    formula: |
      inside if len(inside) > 0 or len(pairs) == 0
      else [first([row for row in pairs if row.quantity > low], default=last(pairs))]
