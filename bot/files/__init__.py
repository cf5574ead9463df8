"""The files that replies carry: drawings and the order sheet."""
