"""A column's heading, taken apart into its name and its unit."""

import re
import unicodedata

from compute.units import to_si

_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)|\{([^{}]*)\}")
_WIDE = str.maketrans("（）［］【】／\xa0\ufeff", "()[][]/  ")
_WORDED = re.compile(r"(.+?)(?:\s*[,;]\s*|\s+in\s+|\s+/\s*)(\S.*)", re.IGNORECASE)
# Only spellings that are seldom anything else: the N of Spd_N is a compass point, and the m of wind_10_m a height.
_SUFFIX = re.compile(
    r"(.*?[^\W_])(?:[ _/]+((?i:c?m[/_ ]s|c?m_per_s|c?ms-1|km[/_]h|mps|mph|knots?|kts?|kn|[km]n[·_.-]?m|mn"
    r"|[hkmg]?pa|mbar|met(?:er|re)s?|cm|mm|ft|feet|sec|seconds|deg(?:rees?|c|f|t)?"
    r"|rad|rpm|hz|kg|kw|mw)|s)|(?<!\d)[ _/]+([mM]))"
)
_LONGEST = 300


def name_key(name: str) -> str:
    """A name without its case, accents, spaces and punctuation, for comparing."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


def split_heading(heading: str) -> tuple[str, str | None, str]:
    """The name, the unit's spelling if `compute.units` knows it, and whatever else stood in brackets."""
    text = " ".join(heading[:_LONGEST].translate(_WIDE).split())
    unit, remarks = None, []
    for bracket in _BRACKETS.finditer(text):
        inside = bracket[bracket.lastindex or 0].strip()
        spelling, rest = leading_unit(inside)
        if spelling and unit in (None, "-", "1"):
            unit = spelling
            inside = rest
        remarks.append(inside)
    remark = ", ".join(filter(None, remarks))
    name = " ".join(_BRACKETS.sub(" ", text).split()).strip("_") or text
    if unit is None and (worded := _WORDED.fullmatch(name)) and worded[2] != "1" and to_si(worded[2]):
        return worded[1], worded[2], remark
    if unit is None and (suffixed := _SUFFIX.fullmatch(name)):
        spelling = re.sub(r"(?<=m)(?:_per_|_| )(?=[sh]$)|(?<=m)(?=s-1)", "/", suffixed[2] or "m", flags=re.IGNORECASE)
        spelling = spelling.removesuffix("-1").replace("_", "·")
        if to_si(spelling):
            return suffixed[1], spelling, remark
    return name, unit, remark


def leading_unit(text: str) -> tuple[str | None, str]:
    """The unit that starts a text such as `m NAVD88` or `deg, from`, and the rest."""
    text = text.strip()
    if text and not (text.isdigit() and text != "1") and to_si(text):
        return text, ""
    first, *rest = re.split(r"[\s,;]+", text, maxsplit=1)
    if rest and first.lower() not in ("in", "1", "-", "none") and not rest[0].startswith(("/", "since")):
        is_unit = to_si(first) and not to_si(re.split(r"[\s,;]", rest[0])[0] or "?")
        return (first, rest[0]) if is_unit else (None, text)
    return None, text
