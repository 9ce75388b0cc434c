"""The 1964 design standard for masonry."""
