"""The reference implementation: functions generated from the rules, and the procedures that call them."""
