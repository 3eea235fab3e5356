// The mistakes that `--mistake NAME` can switch on, one at a time, to show what a failing check looks like.

export const MISTAKES = {
  "nearest-minute": "rounds times to the nearest minute, not down (Appendix 2, last line)",
  "late-acceptances": "puts acceptances issued at or after gate closure in the baseline (3.3.1)",
  "short-initial-ramp": "gives up on an initial ramp at t-20, not t-25 (3.3.3)",
  "net-before-split": "integrates before splitting into offer and bid (T3.7)",
  "no-loss-multiplier": "leaves TLM out of the cashflow (T3.10)",
};

/** @typedef {keyof typeof MISTAKES} Mistake */
