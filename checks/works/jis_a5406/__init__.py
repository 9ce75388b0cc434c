"""JIS A 5406-1961: hollow concrete blocks."""
