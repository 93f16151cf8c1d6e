"""Distress without the word: who is in trouble, what the trouble is, and whether help is asked."""
