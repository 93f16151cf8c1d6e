"""Audio in, transmissions out: segmenting, tones, recognition and the radio adapter."""
