"""Traced values, subject kinds, the runner and each work's checks."""
