"""The generator of labelled radio speech, for tests, the demo and training."""
