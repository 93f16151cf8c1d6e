"""Generated shifts on the real desk, with the rules for calls for help checked after each step.

Words stand in for audio. Everything after the recogniser is the product's own: the intake, the
grammar, every part, the player, the outbox and a SQLite log.
"""
