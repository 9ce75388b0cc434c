"""The user's data: library, projects and runs."""
