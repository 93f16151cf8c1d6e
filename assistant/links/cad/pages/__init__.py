"""A CAD's pages, and the ways that they come in: a mailbox, SMTP, a folder and HTTP."""
