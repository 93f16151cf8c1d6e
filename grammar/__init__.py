"""County profiles as data: words in, typed events out, and the wording of announcements."""
