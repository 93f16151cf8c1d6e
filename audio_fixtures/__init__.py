"""Labelled radio speech for tests, the demo and training, and the generator that makes it."""

from pathlib import Path

TEST_CLIPS = Path(__file__).with_name("clips")
