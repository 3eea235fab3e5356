"""The hand-completed procedures of the RR Schedule. They hold control flow only."""
