title: Accepted offers and bids
calculation: gb-bm.volumes
given:
  period_start: 14:00
  fpn: [[14:00, 14:30, 300, 330]]
  pairs:
    - {number: 2, level: 60, offer_price: 90, bid_price: 70}
    - {number: 1, level: 40, offer_price: 60, bid_price: 50}
    - {number: -1, level: -70, offer_price: 35, bid_price: 25}
  acceptances:
    - number: 1
      time: 13:50
      levels: [[14:00, 14:06, 300, 390], [14:06, 14:14, 390, 390], [14:14, 14:24, 390, 275], [14:24, 14:30, 275, 275]]
