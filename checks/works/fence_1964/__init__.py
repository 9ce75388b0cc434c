"""The 1964 design guide for concrete block fences."""
