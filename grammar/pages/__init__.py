"""The pages that a CAD sends for each call, read by the layouts in a profile's `pages.yaml`."""

from grammar.pages.page import Page, PagedCall
from grammar.pages.reader import MAX_CHARACTERS, PageReader

__all__ = ["MAX_CHARACTERS", "Page", "PageReader", "PagedCall"]
