"""The demo: a scripted incident, played into a real centre as radio audio."""

from api.demo.player import Demo
from api.demo.script import demo_settings

__all__ = ["Demo", "demo_settings"]
