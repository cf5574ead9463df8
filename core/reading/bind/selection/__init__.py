"""Binds a message to the questions of one plugin."""
