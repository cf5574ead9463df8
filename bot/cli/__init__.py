"""The command line. Heavy libraries are imported only by the commands that use them."""

from bot.cli.entry import main

__all__ = ["main"]
