"""Catalogue figures as CSV: one folder per family, each with its sources and errata."""

from pathlib import Path

FOLDER = Path(__file__).parent
