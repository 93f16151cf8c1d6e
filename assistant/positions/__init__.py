"""The room: who is on, which channels each dispatcher has, and so whose each piece of work is."""
