"""A page in, a call out."""

import html
import re
import unicodedata
from collections.abc import Mapping

from grammar.errors import GrammarError
from grammar.pages.fields import Fields, Labels, Value, with_colons
from grammar.pages.layouts import FieldName, Layout, Pages
from grammar.pages.page import Page, PagedCall
from grammar.profile import Profile
from grammar.streets.spelling import load_spelling

MAX_CHARACTERS = 8000
"""A page is a few hundred. The limit bounds what a profile's patterns can cost."""
LONGEST_VALUE = 200
LONGEST_SHOWN = 1000
MOST_UNITS = 100
MOST_CROSS_STREETS = 4

_ENTITY = re.compile(r"&(?:amp|nbsp|lt|gt|quot|apos|#\d{2,4});")
_CUT_MARK = re.compile(r" ?\.\.\.\Z")
_JOINS_STREETS = re.compile(r" ?(?:(?<!\b\d)/|/(?!\d\b)|[@&]) ?")  # but not "12 1/2 MAIN ST"
_TELEPHONE = re.compile(r"(?<!\d)(?:\+?1[ .-]?)?(?:\(?\d{3}\)?[ .-]?\d{3}[ .-]?|\d{3}-)\d{4}(?!\d)")
_UNIT = re.compile(r"[^\s,;|]+")
_SPELT_OUT_UNIT = re.compile(r"(?:[^\W\d]{2,} )*[^\s,;|]+")
_WITHHELD = "[not kept]"


class PageReader:
    def __init__(self, profile: Profile) -> None:
        self._pages = profile.section("pages", Pages)
        self._spelling = load_spelling(profile)
        layouts = sorted(self._pages.layouts.items(), key=lambda item: item[1].when is None)
        self._layouts = [(name, layout, Labels(layout)) for name, layout in layouts]
        self._empty = {value.casefold() for value in self._pages.empty}

    def read(self, body: str, subject: str = "") -> Page:
        if len(body) + len(subject) > MAX_CHARACTERS:
            raise GrammarError(f"the page is longer than {MAX_CHARACTERS:,} characters")
        text = self.unwrapped(body).strip() or self.unwrapped(subject).strip()
        for name, notice in self._pages.notices.items():
            if notice.search(text):
                return Page(layout=name)
        text, cuts = _CUT_MARK.subn("", text)
        for name, layout, labels in self._layouts:
            if layout.when is None or layout.when.search(text):
                cut = bool(cuts) or layout.was_cut(body.strip())
                plain = with_colons(text) if layout.loose else text
                call = self._call(layout, Fields(layout, labels, plain, cut))
                if _is_enough(call, recognised=layout.when is not None):
                    return Page(call=call, layout=name)
        return Page(text=self.fit_to_show(text))

    def spelled_out(self, unit: str) -> str:
        """The CAD's "ENG41" is "Engine 41". A code that is not known stays as it is."""
        found = re.fullmatch(r"([A-Za-z]+)(\d.*)", unit)
        kind = self._pages.unit_types.get(found[1].upper()) if found else None
        return f"{kind} {found[2]}" if found and kind else unit

    def unwrapped(self, body: str) -> str:
        """Plain lines, without what a carrier or mail system put round them."""
        text = _ENTITY.sub(lambda found: html.unescape(found[0]), re.sub(r"\r+\n?", "\n", body))
        text = re.sub(r"[^\S\n]+", " ", unicodedata.normalize("NFKC", text))
        text = "".join(c for c in text[:MAX_CHARACTERS] if c == "\n" or c.isprintable())
        text = re.sub(r" ?\n[ \n]*", "\n", text).lstrip()
        for wrapper in self._pages.wrappers.values():
            text = wrapper.sub("", text)
        return text

    def fit_to_show(self, text: str) -> str:
        """Without telephone numbers, or anything after a label that a layout calls private."""
        text = with_colons(text) if self._has_private_label(with_colons(text)) else text
        hidden = {
            position
            for _, _, labels in self._layouts
            for name, value, next_label in labels.fields(text)
            if name == "private"
            for position in range(value.start, len(text[:next_label].rstrip()))
        }
        marked = "".join("\0" if place in hidden else c for place, c in enumerate(text))
        return _TELEPHONE.sub(_WITHHELD, re.sub("\0+", _WITHHELD, marked))[:LONGEST_SHOWN]

    def _has_private_label(self, text: str) -> bool:
        found = (name for _, _, labels in self._layouts for name, _, _ in labels.fields(text))
        return "private" in found

    def _call(self, layout: Layout, fields: Fields) -> PagedCall:
        def one(name: FieldName) -> str | None:
            whole = (value for value in fields.every(name) if fields.is_whole(name, value))
            return next(filter(None, (self._kept(value.text) for value in whole)), None)

        # Half of a call type still tells a dispatcher something, as half of a number does not.
        types = [*fields.every("call_type")[:1], *fields.every("sub_type")[:1]]
        call_type = self._kept(" ".join(map(fields.without_cut_label, types)))
        cross_streets = self._cross_streets(fields)
        address = one("address")
        if fields.every("intersection") and len(cross_streets) == 2:
            address, cross_streets = " & ".join(cross_streets), ()

        def tells(signs: Mapping[FieldName, re.Pattern[str]]) -> bool:
            values = {name: call_type if name == "call_type" else one(name) for name in signs}
            return any(sign.search(values[name] or "") for name, sign in signs.items())

        is_ems = tells(self._pages.ems)
        towns = self._pages.municipalities
        return PagedCall(
            number=one("number"),
            call_type=call_type,
            address=address and self._joined(address, layout),
            box=(is_ems and one("ems_box")) or one("box"),
            units=_listed(fields, "units", layout),
            stations=_listed(fields, "stations", layout),
            cross_streets=cross_streets,
            apartment=one("apartment"),
            place=one("place"),
            municipality=one("municipality") or towns.get(one("municipality_code") or ""),
            channel=one("channel"),
            service="ems" if is_ems else None,
            emergency=not tells(self._pages.not_emergency),
        )

    def _kept(self, text: str) -> str | None:
        text = text.strip(" ,;|")
        return None if not text or text.casefold() in self._empty else text[:LONGEST_VALUE]

    def _cross_streets(self, fields: Fields) -> tuple[str, ...]:
        parts = (
            value.part(*found.span())
            for value in fields.every("cross_streets")
            if self._kept(value.text)
            for found in re.finditer(r"[^/&]+", value.text)
        )
        whole = (self._kept(p.text) for p in parts if fields.is_whole("cross_streets", p))
        return tuple(filter(None, whole))[:MOST_CROSS_STREETS]

    def _joined(self, address: str, layout: Layout) -> str:
        streets = list(filter(None, _JOINS_STREETS.split(address)))
        words = address.split()
        named = re.split(r"(?i) (?:and|at) ", address) if not words[0].isdigit() else []
        if len(named) == 2 and all(self._spelling.suffix(s.rpartition(" ")[2]) for s in named):
            streets = named
        if layout.blank_joins_streets and len(streets) == 1 and not words[0].isdigit():
            cuts = (i for i in range(2, len(words) - 1) if self._spelling.suffix(words[i - 1]))
            ends = [i for i in cuts if not self._spelling.suffix(words[i])]
            if ends and self._spelling.suffix(words[-1]):
                streets = [" ".join(words[: ends[0]]), " ".join(words[ends[0] :])]
        return " & ".join(streets)[:LONGEST_VALUE]


def _listed(fields: Fields, name: FieldName, layout: Layout) -> tuple[str, ...]:
    """Notes come before the units and may hold their label, so the last list is the CAD's."""
    values: list[Value] = fields.every(name)[-1:]
    item = _UNIT if name in layout.forms else _SPELT_OUT_UNIT
    parts = (value.part(*found.span()) for value in values for found in item.finditer(value.text))
    whole = (p.text for p in parts if fields.is_whole(name, p) and len(p.text) <= LONGEST_VALUE)
    return tuple(dict.fromkeys(whole))[:MOST_UNITS]


def _is_enough(call: PagedCall, recognised: bool) -> bool:
    """A county's own layout may lack an address, as a stand-by does. Any other page may not."""
    if recognised:
        return bool(call.address or call.call_type or call.number)
    return bool(call.address and (call.call_type or call.number or call.units))
