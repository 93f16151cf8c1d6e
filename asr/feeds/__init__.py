"""Where radio audio comes from: sound cards, streams, and the files that recorders write."""
