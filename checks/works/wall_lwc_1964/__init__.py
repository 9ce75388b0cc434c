"""The 1964 standard for wall-type lightweight concrete."""
