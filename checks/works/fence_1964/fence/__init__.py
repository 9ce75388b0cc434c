"""The guide, section by section."""
