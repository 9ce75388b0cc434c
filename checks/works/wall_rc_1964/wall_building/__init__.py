"""Wall-type RC buildings. The lightweight standard borrows articles 3 to 7."""
