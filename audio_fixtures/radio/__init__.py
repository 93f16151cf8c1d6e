"""What the radio does to it: noise, masks, vocoders and tones."""
