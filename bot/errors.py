"""A fault in the set-up, which the operator is told in one line."""

from core.text import Text


class SetupError(Exception):
    def __init__(self, text: Text) -> None:
        super().__init__()
        self.text = text
