"""The conformance suite: builds cases from the rules, asks an implementation, and judges its answers."""
