"""What the works on fences share."""
