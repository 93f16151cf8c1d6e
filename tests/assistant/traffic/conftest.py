from tests.support.radio_rooms import radio_room

__all__ = ["radio_room"]
