"""Spoken text and tones in, audio out."""
