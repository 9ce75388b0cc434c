"""JIS A 5002-1961: lightweight aggregate for structural concrete."""
