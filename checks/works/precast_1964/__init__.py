"""The 1964 standard for assembled precast reinforced concrete."""
