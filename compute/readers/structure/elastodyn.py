"""An ElastoDyn or FAST tower file. Its height is in the main input file, which may come with it."""

from collections.abc import Sequence

from compute.datasets.tower import Tower
from compute.errors import InputError
from compute.readers.answers import choose_number
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.structure import sections
from compute.readers.structure.deck import Deck, columns, head_keys
from compute.readers.tables import Account

_ADJUSTED = {
    "mass_per_length": ("TMassDen", "AdjTwMa"),
    "fore_aft_stiffness": ("TwFAStif", "AdjFASt"),
    "side_side_stiffness": ("TwSSStif", "AdjSSSt"),
}
_TUNERS = [f"{name}({mode})" for name in ("FAStTunr", "SSStTunr") for mode in (1, 2)]


def _is_tower(source: Source) -> bool:
    return "ntwinpst" in head_keys(source)


def _is_main(source: Source) -> bool:
    return {"towerht", "nacmass"} <= head_keys(source)


def _is_blade(source: Source) -> bool:
    return "nblinpst" in head_keys(source)


def detect(source: Source) -> Match:
    return Match.CERTAIN if _is_tower(source) or _is_main(source) or _is_blade(source) else Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    return list(filter(detect, others))


def read(source: Source, others: Sequence[Source], settings: Settings) -> Tower:
    files = [source, *others]
    towers, mains = list(filter(_is_tower, files)), list(filter(_is_main, files))
    if not towers and not mains:
        raise InputError("this is an ElastoDyn blade file, which no check uses. A blade's shape is in its AeroDyn file")
    if not towers:
        cause = "this is ElastoDyn's main input file, which holds no table of the tower. "
        raise InputError(cause + "Give it together with the tower file that it names (TwrFile)", file=mains[0].name)
    if len(towers) > 1 or len(mains) > 1:
        raise InputError("these are the ElastoDyn files of more than one tower. Give them separately")
    account = Account(settings)
    account.count("dropped", "Left out ElastoDyn blade files", sum(map(_is_blade, files)))
    foot, height = _extent(mains, account)
    with towers[0].named_in_errors():
        return account.attach(_tower(Deck.of(towers[0]), foot, height, account))


def _extent(mains: list[Source], account: Account) -> tuple[float, float]:
    foot, height = 0.0, 100.0
    for main in mains:
        with main.named_in_errors():
            deck = Deck.of(main)
            # FAST 7 has a rigid base, and a draught below the water, in place of TowerBsHt.
            foot = deck.value("TowerBsHt", deck.value("TwrRBHt", 0) - deck.value("TwrDraft", 0))
            height = deck.value("TowerHt") - foot
            if height <= 0:
                raise InputError("TowerHt is not above TowerBsHt. A tower that hangs from its platform is not read")
    ask = "" if mains else "The file gives stations as fractions. How tall is the tower from foot to top, in metres?"
    height = choose_number(account, "height", "Height from foot to top [m]", height, ask=ask) or height
    if not mains and not account.given("foot"):
        account.notes.append("Elevations are from the tower's foot. The setting foot gives its elevation.")
    return choose_number(account, "foot", "Elevation of the foot [m]", foot, signed=True) or 0, height


def _tower(deck: Deck, foot: float, height: float, account: Account) -> Tower:
    count = deck.lines[deck.place("NTwInpSt")].count(0, "NTwInpSt")
    header = next((i for i, line in enumerate(deck.lines) if line.words[0].lower() == "htfract"), None)
    if header is None or not count:
        raise InputError("the table of distributed properties (HtFract, TMassDen, …) is missing")
    has_units = any(not line.is_numeric for line in deck.lines[header + 1 : header + 2])
    rows = deck.rows(header + 1 + has_units, count, "NTwInpSt")
    if rows[-1] is deck.lines[-1]:
        raise InputError("the file ends before the mode shapes, so it may be cut short", line=rows[-1].number)
    table = columns(rows, ["HtFract", *(name for name, _ in _ADJUSTED.values())])
    if count == 1:
        table = {name: values.repeat(2) for name, values in table.items()}
        table["HtFract"][1] = 1
    fractions = table["HtFract"]
    if abs(fractions[0]) > 1e-3 or abs(fractions[-1] - 1) > 1e-3:
        raise InputError(f"HtFract runs from {fractions[0]:g} to {fractions[-1]:g}, where it must run from 0 to 1")
    fields = {}
    for field, (name, adjustment) in _ADJUSTED.items():
        fields[field] = table[name] * (factor := deck.value(adjustment))
        if factor != 1:
            account.notes.append(f"{name} was multiplied by {adjustment}, {factor:g}.")
    if any(deck.value(name, 1) != 1 for name in _TUNERS):
        account.notes.append("The file tunes the stiffness of its modes. That is not applied to the beam's properties.")
    return sections.tower(elevation=foot + height * fractions, **fields)


READER = Reader(format="elastodyn-tower", label="ElastoDyn tower", detect=detect, read=read, companions=companions)
