from tests.support.radio_rooms import radio_room, virtual_card

__all__ = ["radio_room", "virtual_card"]
