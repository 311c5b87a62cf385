"""Checks join datasets, physics and criteria into a Result. `get("metocean.extremes").run(...)` runs one."""

import importlib
import pkgutil
from functools import cache

from compute.checks.declaration import Check
from compute.errors import InputError


@cache
def catalogue() -> dict[str, Check]:
    """Every check, by id."""
    modules = pkgutil.walk_packages(__path__, f"{__name__}.")
    declared = (vars(importlib.import_module(module.name)).get("CHECK") for module in modules)
    return {check.id: check for check in sorted(filter(None, declared), key=lambda check: check.id)}


def get(check_id: str) -> Check:
    if check_id not in catalogue():
        raise InputError(f"no such check; there are {', '.join(catalogue())}", field=check_id)
    return catalogue()[check_id]
