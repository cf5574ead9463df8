"""Babel catalogues. Message ids are the English texts."""

from pathlib import Path

FOLDER = Path(__file__).parent
