"""SQL is the only state: people, links, handled updates and the outbox."""
