"""The record of what came over the radio, which every rule reads, and the search of it."""
