"""The 1964 standard for concrete block curtain walls."""
