"""The county's clocks, and the prompts that they raise."""
