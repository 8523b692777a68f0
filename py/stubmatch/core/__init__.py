"""Lines, stubs, matching and sweeps: numbers in, numbers out."""
