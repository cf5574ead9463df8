"""Binds a message to the things that it asks for: codes, motors, fits, keys and measured parts."""
