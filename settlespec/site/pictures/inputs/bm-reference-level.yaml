title: A bid with the Acceptance Reference Level
calculation: gb-bm.volumes
amendment: arl-1a
given:
  period_start: 14:00
  fpn: [[14:00, 14:30, 500, 500]]
  pairs:
    - {number: -1, level: -100, offer_price: 25, bid_price: 10}
    - {number: -2, level: -130, offer_price: 20, bid_price: 5}
  mel: [{time: 13:30, levels: [[14:00, 14:04, 530, 530], [14:04, 14:12, 530, 420], [14:12, 14:30, 420, 420]]}]
  acceptances: [{number: 1, time: 13:50, levels: [[14:00, 14:10, 500, 300], [14:10, 14:30, 300, 300]]}]
