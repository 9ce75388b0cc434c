"""The design aids of 1964."""
