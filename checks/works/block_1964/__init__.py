"""The 1964 standard for reinforced concrete block buildings."""
