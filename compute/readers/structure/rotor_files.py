"""A blade and its airfoils' polars, from any mix of AeroDyn's files and our own tables."""

import re
from collections.abc import Sequence

import numpy as np

from compute.datasets.campaign import listing
from compute.datasets.rotor import Airfoil, Blade, Polars
from compute.errors import InputError
from compute.readers.answers import choose_number
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.structure import aerodyn
from compute.readers.structure.deck import Deck
from compute.readers.structure.own_tables import reader as own_tables
from compute.readers.tables import Account


def detect(source: Source) -> Match:
    return Match.CERTAIN if aerodyn.role(source) or own_tables.is_rotor_part(source) else Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    return list(filter(detect, others))


def read(source: Source, others: Sequence[Source], settings: Settings) -> Blade | Polars:
    account = Account(settings)
    roles = {file: aerodyn.role(file) for file in (source, *others)}
    listed: list[str] = []
    order: dict[str, int] = {}
    for file in (file for file, role in roles.items() if role in ("main", "blade")):
        with file.named_in_errors():
            deck = Deck.of(file)
            listed, order = listed or aerodyn.listed_airfoils(deck), order or aerodyn.listed_columns(deck)
    blades: dict[str, Blade] = {}
    airfoils: dict[str, Airfoil] = {}
    formats = []
    for file, role in roles.items():
        with file.named_in_errors():
            part = _part(file, role, order, settings, account)
            if isinstance(part, Blade):
                blades[file.sha256] = part
            elif part:
                formats.append(part.format)
                for name, airfoil in part.airfoils.items():
                    airfoils.setdefault(name, airfoil.model_copy(update={"polars": []})).polars += airfoil.polars
    account.count("dropped", "Left out files of airfoil outlines", list(roles.values()).count("outline"))
    if len(blades) > 1:
        raise InputError("these files hold several different blades. Give them separately")
    if not blades and not airfoils:
        what = "AeroDyn's main input file" if roles[source] == "main" else "the outline of an airfoil"
        raise InputError(f"this is {what}, which holds no blade and no polars. Give it together with their files")
    dataset: Blade | Polars
    if blades:
        dataset = _fitted(*blades.values(), airfoils=airfoils, listed=listed, account=account)
    else:
        dataset = Polars(airfoils=airfoils, format=formats[0])
    account.options = list({option.setting: option for option in account.options}.values())
    account.questions = list({question.setting: question for question in account.questions}.values())
    return account.attach(dataset)


def _part(
    file: Source, role: str | None, order: dict[str, int], settings: Settings, account: Account
) -> Blade | Polars | None:
    if role == "blade":
        return aerodyn.blade(Deck.of(file), account).model_copy(update={"format": "aerodyn-blade"})
    if role == "polars":
        return Polars(
            airfoils={aerodyn.stem(file.name): aerodyn.airfoil(file, order, account)}, format="aerodyn-polars"
        )
    if role:
        return None
    table = own_tables.read(file, [], settings)
    assert isinstance(table, Blade | Polars)
    for name in ("notes", "flags", "options", "questions"):
        getattr(account, name).extend(getattr(table, name))
        setattr(table, name, [])
    return table


def _fitted(blade: Blade, *, airfoils: dict[str, Airfoil], listed: list[str], account: Account) -> Blade:
    if blade.hub_radius is None:
        blade.hub_radius = choose_number(account, "hub_radius", "Hub radius [m]", None)
    count = choose_number(account, "blades", "Number of blades", None)
    if count is not None and count != int(count):
        raise InputError("give a whole number", field="blades")
    blade.blade_count = None if count is None else int(count)
    if not airfoils:
        account.notes.append("No polars came with the blade.")
        return blade
    named = {name for _, name in blade.sections}
    if not named and len(airfoils) == 1:
        blade.sections = [(blade.span[end], *airfoils) for end in (0, -1)]
    elif not named:
        raise InputError("the blade has no column that says which airfoil is where")
    elif all(name.isdecimal() for name in named) and not named <= set(airfoils):
        names = _numbering(airfoils, listed, account)
        for name in sorted(name for name in named if not 1 <= int(name) <= len(names)):
            raise InputError(f"the blade uses airfoil number {name}, but there are polars for {len(names)} airfoils")
        blade.sections = [(span, names[int(name) - 1]) for span, name in blade.sections]
    known = {name.casefold(): name for name in airfoils}
    blade.sections = [(span, known.get(name.casefold(), name)) for span, name in blade.sections]
    used = dict.fromkeys(name for _, name in blade.sections)
    if lacking := [name for name in used if name not in airfoils]:
        raise InputError(f"the blade uses airfoils whose polars did not come with it: {listing(lacking)}")
    blade.airfoils = {name: airfoils[name] for name in used}
    account.count("dropped", "Left out airfoils that the blade does not use", len(airfoils) - len(used))
    return blade


def _numbering(airfoils: dict[str, Airfoil], listed: list[str], account: Account) -> list[str]:
    """Only the main file says which polar has which number. They usually run from root to tip."""
    digits = {name: int(found[1]) for name in airfoils if (found := re.search(r"(\d{1,9})$", name))}
    if len(set(digits.values())) == len(airfoils) and max(digits.values()) <= len(airfoils):
        guess = sorted(airfoils, key=digits.__getitem__)
    else:
        guess = sorted(airfoils, key=lambda name: -np.min(airfoils[name].polars[0].cd))
    is_known = listed or len(airfoils) == 1
    ask = "" if is_known else "The blade gives its airfoils by number. Which are they, from number 1 on?"
    chosen = account.choose("airfoils", "Airfoils in the order of their numbers", ",".join(listed or guess), ask=ask)
    return [name.strip() for name in chosen.split(",")]


READER = Reader(format="aerodyn", label="Blade and polars", detect=detect, read=read, companions=companions)
