"""Numeric reader settings, such as a time step or a water density."""

from compute.errors import InputError
from compute.readers.tables import Account, parse_number

_SMALLEST, _LARGEST = 1e-9, 1e9


def choose_number(
    account: Account, setting: str, label: str, default: float | None, *, ask: str = "", signed: bool = False
) -> float | None:
    """`Account.choose` for a number, which is above zero unless `signed`."""
    text = account.choose(setting, label, "" if default is None else f"{default:.9g}", ask=ask)
    if not text:
        return None
    value = parse_number(text, "either")
    if value is None or not (-_LARGEST if signed else _SMALLEST) <= value <= _LARGEST:
        raise InputError(f"give a number{'' if signed else ' above zero'}, not {text!r}", field=setting)
    return value
