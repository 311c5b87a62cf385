import importlib
import pkgutil
from collections.abc import Iterable
from importlib.util import find_spec
from types import ModuleType


def modules_named(name: str, apps: Iterable[str]) -> list[ModuleType]:
    """Imports each app's module of that name. Where it is a package, its modules are imported too."""
    found = [importlib.import_module(f"{app}.{name}") for app in apps if find_spec(f"{app}.{name}")]
    for package in found:
        for member in pkgutil.iter_modules(getattr(package, "__path__", []), f"{package.__name__}."):
            importlib.import_module(member.name)
    return found
