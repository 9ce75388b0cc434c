"""The web app, the command line and reports."""
