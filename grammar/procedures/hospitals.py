"""The hospitals that a county's vocabulary names."""

from grammar.profile import Profile
from grammar.vocabulary.terms import VocabularyFile


def hospitals_of(profile: Profile) -> list[str]:
    layers = profile.layers("vocabulary", VocabularyFile)
    return [name for content, _ in layers for name in content.hospitals]
