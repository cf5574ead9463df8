"""The conversation: dialog, storage and channels."""
