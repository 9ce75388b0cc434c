"""From what people type to traced values: the one place where units are converted."""
