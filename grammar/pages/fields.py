"""Cutting a page into its fields, by their labels and by patterns."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from grammar.pages.layouts import Layout

_ANY_LABEL = r"(?<= )[^\W\d][\w/#]*:"
_COLON_AND_VALUE = re.compile(r"[^\W\d] ?: ?\S")
_COLON_AND_BREAK = re.compile(r":\n(?!.*:$)", re.MULTILINE)
_OTHER_MARK = re.compile(r"(?:^|(?<=[;|,]))([A-Za-z #]{2,25}?)(?: ?=| - )", re.MULTILINE)


def with_colons(text: str) -> str:
    """Each value after its label and a colon, if no value on the page is written so."""
    if _COLON_AND_VALUE.search(text):
        return text
    return _OTHER_MARK.sub(r"\1:", _COLON_AND_BREAK.sub(": ", text))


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
        self._end = re.compile(f"[{ends}]" + f"|{_ANY_LABEL}" * layout.loose)

    def fields(self, text: str) -> Iterator[tuple[str, Value, int]]:
        """Each field's name and value, and where the next label begins."""
        labels = list(self._label.finditer(text))
        limits = [label.start() for label in labels[1:]] + [len(text)]
        for label, limit in zip(labels, limits, strict=False):
            end = self._end.search(text, label.end(), limit)
            value = Value(text, 0).part(label.end(), end.start() if end else limit)
            yield self._names[(label.lastindex or 1) - 1], value, limit


def _outside_notes(fields: list[tuple[str, Value]], text: str) -> Iterator[tuple[str, Value]]:
    """A label on the line of a caller's notes counts only if the page has it nowhere else."""
    notes = [value.start for name, value in fields if name == "private"]

    def is_in_notes(value: Value) -> bool:
        line = text.rfind("\n", 0, value.start)
        return any(line < start < value.start for start in notes)

    elsewhere = {name for name, value in fields if not is_in_notes(value)}
    return ((n, value) for n, value in fields if n not in elsewhere or not is_in_notes(value))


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
        self._add(_outside_notes([(n, v) for n, v, _ in labels.fields(text) if v.text], text))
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
