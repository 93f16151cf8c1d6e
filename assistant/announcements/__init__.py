"""Announcements: drafted, rendered, approved and aired."""
