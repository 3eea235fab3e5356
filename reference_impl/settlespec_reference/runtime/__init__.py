"""What generated code stands on: exact numbers, instants, profiles, input shapes and the trace."""
