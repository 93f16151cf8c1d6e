"""The county's timers, and the prompts that they raise when they fall due."""
