"""The USSR specification of 1939."""
