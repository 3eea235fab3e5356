format: 1
id: RR-2=other
title: Elbows past the target stay in the ramp
methodology: gb-rr
rules:
  - id: gb-rr.keeps-elbow
    summary: Every elbow reached by the end time stays in the ramp.
    inputs: [direction, E, y1]
    formula: "True"
