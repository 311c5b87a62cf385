"""How a service says no. Pages and the API both turn a `ValidationError` into a message."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.core.exceptions import ValidationError


@dataclass(frozen=True)
class Blocker:
    """What stands in the way, and the page where it can be mended."""

    text: str
    url: str = ""

    def __str__(self) -> str:
        return self.text


def refuse_if(blockers: Sequence[Blocker]) -> None:
    if blockers:
        raise ValidationError([blocker.text for blocker in blockers])


def conflict(message: str, **current: object) -> ValidationError:
    """Somebody else got there first. `current` gives the hidden fields with which to go ahead all the same."""
    return ValidationError(message.replace("%", "%%") if current else message, code="conflict", params=current)
