"""Trains the radio adapter on a labelled folder. The only part that needs PyTorch."""
