"""The county's procedures as they fall due: timers, distress checklists and dispositions."""
