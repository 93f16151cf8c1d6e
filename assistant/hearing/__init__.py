"""From what the recogniser heard to events, with a confidence drawn from sound and situation."""

from assistant.hearing.understanding import Understood, early_distress, understand

__all__ = ["Understood", "early_distress", "understand"]
