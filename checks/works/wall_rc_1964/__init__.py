"""The 1964 standard for wall-type reinforced concrete."""
