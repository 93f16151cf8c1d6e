"""What the county prescribes for a call: which case applies, its checklist and dispositions."""
