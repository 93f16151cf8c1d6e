"""The announcement queue: from a draft, through a person's approval, to the air."""
