"""Having Lean check the proofs against the code that is installed."""
