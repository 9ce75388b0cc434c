"""The Order on fences."""
