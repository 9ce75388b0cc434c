"""The 1964 standard for form-block buildings."""
