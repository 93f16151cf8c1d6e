"""What an announcement says, how it is spoken, and when it is due."""
