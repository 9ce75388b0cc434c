"""Notice 1026 of 2001, on wall-type reinforced concrete."""
