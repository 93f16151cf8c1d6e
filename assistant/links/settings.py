"""The `[notify]` and `[cad]` settings."""

from grammar.profile import Section


class NotifySettings(Section):
    pass


class CadSettings(Section):
    pass
