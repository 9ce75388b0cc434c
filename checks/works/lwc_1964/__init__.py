"""The 1964 standard for reinforced lightweight concrete."""
