"""The 1964 standard for assembled precast concrete floors."""
