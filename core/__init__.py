"""The engineering: pure and synchronous. Its public names are in `core.sdk` and `core.testkit`."""
