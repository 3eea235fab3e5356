format: 1
id: IS-3=other
title: The uninstructed imbalance charge uses the price's magnitude
methodology: isem
rules:
  - id: isem.uninstructed-price
    summary: The imbalance price's magnitude, so that the charge is never a payment.
    formula: abs(PIMB)
