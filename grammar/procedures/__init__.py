"""What a county's dispatcher does, and when: timers, checklists, dispositions and CAD commands."""
