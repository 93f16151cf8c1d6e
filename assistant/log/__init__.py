"""The append-only log of facts, and the audio that they refer to."""
