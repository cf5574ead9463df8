"""The conversation: (state, event) -> (state, replies). It knows no channel and no part family."""
