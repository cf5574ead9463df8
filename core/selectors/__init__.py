"""The built-in plugins, one package each."""
