"""Answers in one message: a code, a calliper reading, a fit, a key or a motor."""
