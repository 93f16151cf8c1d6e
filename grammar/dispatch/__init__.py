"""Spoken dispatches: who is sent where, and for what.

`marking` finds the parts in the words, `evidence` decides whether they make a dispatch, and
`settling` gets one answer from parts that were said more than once.
"""
