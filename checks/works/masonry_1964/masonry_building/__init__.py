"""The standard on buildings."""
