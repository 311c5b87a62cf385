"""Typed datasets, in SI and UTC: what readers give and checks take. One module a kind."""

import importlib
import pkgutil
from functools import cache

from compute.datasets.dataset import Dataset


@cache
def kinds() -> dict[str, type[Dataset]]:
    """Every kind of dataset, by name."""
    found = {}
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        for member in vars(importlib.import_module(module.name)).values():
            if isinstance(member, type) and issubclass(member, Dataset) and "kind" in vars(member):
                found[member.kind] = member
    return found
