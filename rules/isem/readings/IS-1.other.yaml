format: 1
id: IS-1=other
title: Quantities are sampled at each whole minute
methodology: isem
rules:
  - id: isem.energy
    summary: Samples the level at each whole minute and joins the samples. At a step the later side counts, but for the period's end.
    where:
      times: "[start(power) + n for n in range(floor(end(power) - start(power), minutes(1)) + minutes(1)) if start(power) + n < end(power)]"
    formula: |
      integral(through(times + [end(power)], [just_after(power, t) for t in times] + [just_before(power, end(power))]))
