"""The wrapper of every service function that a person calls."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404

from apps.clients.models import Role, User
from apps.clients.scoping import Scoped

P = ParamSpec("P")
R = TypeVar("R")


def transition(*roles: Role) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Lets only these roles call a service, only on records that they may see, and in one transaction.

    The service takes keyword arguments alone, `actor` first.
    """

    def decorate(service: Callable[P, R]) -> Callable[P, R]:
        @wraps(service)
        def guarded(*args: P.args, **kwargs: P.kwargs) -> R:
            actor = kwargs["actor"]
            if not isinstance(actor, User) or not actor.is_active or actor.role not in roles:
                raise PermissionDenied(f"Only these roles can do this: {', '.join(roles)}.")
            named = defaultdict(set)
            for row in _records(kwargs):
                if row != actor:
                    named[type(row)].add(row.pk)
            with transaction.atomic():
                for model, keys in named.items():
                    if model.visible_to(actor).filter(pk__in=keys).count() < len(keys):
                        raise Http404
                return service(*args, **kwargs)

        vars(guarded)["roles"] = roles
        return guarded

    return decorate


def _records(value: Any) -> Iterator[Scoped]:
    if isinstance(value, Scoped):
        yield value
    elif isinstance(value, Mapping | list | tuple | set | QuerySet):
        for member in value.values() if isinstance(value, Mapping) else value:
            yield from _records(member)
