# DRAXX-5 in period 32 of 20 January 2004, from section 1.1.3 of the MEL against FPN requirements.
period_start: 2004-01-20T15:30Z
fpn: [{time_from: 2004-01-20T15:30Z, time_to: 2004-01-20T16:00Z, level_from: 645, level_to: 645}]
pairs: [{number: -1, level: -645, offer_price: 15.80, bid_price: 15.80}]
acceptances:
  - number: 1
    time: 2004-01-20T15:20Z
    levels: [{time_from: 2004-01-20T15:30Z, time_to: 2004-01-20T16:00Z, level_from: 465, level_to: 465}]
mel:
  - time: 2004-01-20T15:00Z
    levels: [{time_from: 2004-01-20T15:30Z, time_to: 2004-01-20T16:00Z, level_from: 510, level_to: 510}]
QM: 232.5
QABC: 322.5
SBP: 23.21
SSP: 16.72
