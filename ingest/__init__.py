"""Reads documents into passages with exact spans."""
