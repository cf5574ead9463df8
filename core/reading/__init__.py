"""Reads what people type: quantities, choices and whole lines. It asks rather than guesses."""
