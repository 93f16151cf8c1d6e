"""The radio adapter: low-rank changes to the default model's weights, and their merging."""

from asr.adapter.file import SHIPPED_ADAPTER
from asr.adapter.merging import merge

__all__ = ["SHIPPED_ADAPTER", "merge"]
