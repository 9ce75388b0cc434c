"""Wall-type buildings, cast in place or precast."""
