"""Cutting a page into its fields, by their labels and by patterns."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from grammar.pages.layouts import Layout


@dataclass(frozen=True)
class Value:
    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def part(self, start: int, end: int) -> "Value":
        text = self.text[start:end]
        return Value(text.strip(), self.start + start + len(text) - len(text.lstrip()))

    def groups(self, found: re.Match[str]) -> Iterator[tuple[str, "Value"]]:
        for name, text in found.groupdict().items():
            if text and text.strip():
                yield name, self.part(*found.span(name))


class Labels:
    def __init__(self, layout: Layout) -> None:
        pairs = [(label, name) for name, labels in layout.labels.items() for label in labels]
        pairs.sort(key=lambda pair: -len(pair[0]))
        self.written = [label for label, _ in pairs]
        forms = [(re.escape(label).replace(":", " ?:"), name) for label, name in pairs]
        if layout.garbled:
            forms += [(_with_one_wrong(label), name) for label, name in pairs]
        self._names = [name for _, name in forms]
        ends = re.escape(layout.separators + "\n")
        if layout.separators:
            before = f"(?<![^{ends}]) ?"
        else:  # a text message may lose the line break before a label: "BFAdd:"
            before = r"(?<![\w#])" if layout.any_case else "(?<![a-z])"
        choices = "|".join(f"({form})" for form, _ in forms) or "(?!)"
        self._label = re.compile(f"{before}(?:{choices})", re.IGNORECASE * layout.any_case)
        self._end = re.compile(f"[{ends}]")

    def fields(self, text: str) -> Iterator[tuple[str, Value, int]]:
        """Each field's name and value, and where the next label begins."""
        labels = list(self._label.finditer(text))
        limits = [label.start() for label in labels[1:]] + [len(text)]
        for label, limit in zip(labels, limits, strict=False):
            end = self._end.search(text, label.end(), limit)
            value = Value(text, 0).part(label.end(), end.start() if end else limit)
            yield self._names[(label.lastindex or 1) - 1], value, limit


def _with_one_wrong(label: str) -> str:
    forms = [f"{re.escape(label[:i])}\\S{re.escape(label[i + 1 :])}" for i in range(len(label) - 1)]
    forms.append(re.escape(label[:-1]) + r"[^\w\s,.]")
    return rf"(?<!\S)(?:{'|'.join(forms)})"


class Fields:
    """One page as one layout sees it."""

    def __init__(self, layout: Layout, labels: Labels, text: str, cut: bool) -> None:
        self._layout = layout
        self._cut = cut
        self._length = len(text)
        self._labels = labels
        self._found: defaultdict[str, list[Value]] = defaultdict(list)
        for pattern in layout.patterns:
            if found := pattern.search(text):
                self._add(Value(text, 0).groups(found))
        self._add((name, value) for name, value, _ in labels.fields(text) if value.text)
        for address in self._found.pop("address", [])[:1]:
            self._add(self._taken_apart(address))

    def every(self, name: str) -> list[Value]:
        return self._found[name]

    def is_whole(self, name: str, value: Value) -> bool:
        """It has the right form, and the page did not stop in the middle of it."""
        form = next((form for key, form in self._layout.forms.items() if key == name), None)
        if form and not form.fullmatch(value.text):
            return False
        return value.end < self._length or (name in self._layout.last_fields and not self._cut)

    def without_cut_label(self, value: Value) -> str:
        """As in "FALL TI", where the page stopped inside "TIME:"."""
        kept, _, last = value.text.rpartition(" ")
        begun = len(last) > 1 and any(label.startswith(last) for label in self._labels.written)
        return kept if begun and kept and value.end == self._length else value.text

    def _add(self, values: Iterator[tuple[str, Value]]) -> None:
        for name, value in values:
            self._found[name].append(value)

    def _taken_apart(self, address: Value) -> Iterator[tuple[str, Value]]:
        forms = (form.fullmatch(address.text) for form in self._layout.address_forms)
        found = next(filter(None, forms), None)
        return address.groups(found) if found else iter([("address", address)])
