"""Following each call: one incident for it however it comes, and a question where unsure."""
