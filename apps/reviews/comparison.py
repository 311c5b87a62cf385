"""What moved between two revisions of a document, or between two runs of a check."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404

from apps.checks.models import CheckRun
from apps.clients.models import User
from apps.documents.models import Revision, RevisionFile
from apps.documents.pdf.matching import Change, PagePair, pair_files, pair_pages
from compute import checks
from compute.units import number, show

Compared = TypeVar("Compared", Revision, CheckRun)
Readings = dict[tuple[str, Any], "Reading"]


@dataclass(frozen=True)
class Reading:
    label: str
    value: Any
    unit: str = ""
    is_verdict: bool = False

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return "yes" if self.value else "no"
        return show(self.value, self.unit) if isinstance(self.value, int | float | None) else str(self.value)


@dataclass(frozen=True)
class Move:
    """One line of the table. A side is None where that run, or that dataset, lacks the line."""

    group: str
    label: str
    earlier: Reading | None
    later: Reading | None

    @property
    def sides(self) -> tuple[Reading | None, Reading | None]:
        return self.earlier, self.later

    @property
    def change(self) -> Change:
        before, after = ((each.value, each.unit) if each else None for each in self.sides)
        return Change.between(before, after, before == after)

    @property
    def fraction(self) -> float | None:
        """The change as a fraction of the earlier number."""
        numbers = [each.value for each in self.sides if each and type(each.value) in (int, float)]
        return (numbers[1] - numbers[0]) / abs(numbers[0]) if len(numbers) == 2 and numbers[0] else None

    @property
    def percentage(self) -> str:
        return f"{'+' if self.fraction > 0 else '−'}{number(abs(self.fraction) * 100, 3)} %" if self.fraction else ""


def _moves(earlier: Readings, later: Readings) -> list[Move]:
    both = later | {key: each for key, each in earlier.items() if key not in later}
    groups = list(dict.fromkeys(group for group, _ in both))
    moves = [Move(key[0], each.label, earlier.get(key), later.get(key)) for key, each in both.items()]
    return sorted(moves, key=lambda move: groups.index(move.group))


@dataclass
class RunComparison:
    earlier: CheckRun
    later: CheckRun

    @cached_property
    def moves(self) -> list[Move]:
        return _moves(dict(_of_run(self.earlier)), dict(_of_run(self.later)))


def _of_run(run: CheckRun) -> Iterator[tuple[tuple[str, Any], Reading]]:
    result = run.result
    yield ("Result", "verdict"), Reading("Verdict", run.outcome, is_verdict=True)
    yield ("Result", "utilisation"), Reading("Governing utilisation", run.utilisation)
    yield ("Result", "version"), Reading("Version of the check", run.check_version)
    seen = Counter[str]()
    for each in result.criteria if result else []:
        seen[each.title] += 1
        limit = "declared" if each.basis == "declared" else "limit"
        parts = {
            "verdict": Reading(f"{each.title}: verdict", each.verdict.value, is_verdict=True),
            "demand": Reading(f"{each.title}: recomputed", each.demand, each.unit),
            "capacity": Reading(f"{each.title}: {limit}", each.capacity, each.unit),
            "utilisation": Reading(f"{each.title}: utilisation", each.utilisation),
        }
        yield from ((("Criteria", (each.title, seen[each.title], part)), reading) for part, reading in parts.items())
    for name, value in result.values.items() if result else []:
        yield ("Values", name), Reading(value.label, value.value, value.unit)
    check = checks.catalogue().get(run.check_id)
    described = {each.name: each for each in check.described_parameters} if check else {}
    for name, given in (result.parameters if result else run.parameters).items():
        if given is not None:
            label, unit = (described[name].title, described[name].unit) if name in described else (name, "")
            yield ("Parameters", name), Reading(label, given, unit)
    for source in run.inputs.select_related("dataset__revision__document"):
        role = source.role.capitalize()
        yield ("Inputs", source.role), Reading(role, str(source.dataset.revision))
        for setting, chosen in source.dataset.settings.items():
            yield ("Inputs", (source.role, "setting", setting)), Reading(f"{role}: mapping of {setting}", chosen)
    for file in result.inputs if result else []:
        yield ("Inputs", (file.role, file.name)), Reading(f"SHA-256 of {file.name}", file.sha256)
    for warning in [*result.doubts, *result.warnings] if result else filter(None, [run.error]):
        yield ("Warnings", warning), Reading(warning, "raised")


@dataclass
class FilePair:
    earlier: RevisionFile | None
    later: RevisionFile | None

    @property
    def change(self) -> Change:
        before, after = (file and file.stored_id for file in (self.earlier, self.later))
        return Change.between(before, after, before == after)

    @property
    def drawn(self) -> bool:
        return all(file and file.is_pdf for file in (self.earlier, self.later))

    @cached_property
    def pages(self) -> list[PagePair] | None:
        return pair_pages(self.earlier, self.later) if self.earlier and self.later and self.drawn else None


@dataclass
class RevisionComparison:
    user: User
    earlier: Revision
    later: Revision

    @cached_property
    def files(self) -> list[FilePair]:
        return [FilePair(*pair) for pair in pair_files(self.earlier, self.later)]

    @cached_property
    def data(self) -> list[Move]:
        """What the readers made of the two."""
        return _moves(dict(_of_data(self.earlier)), dict(_of_data(self.later)))

    @cached_property
    def runs(self) -> list[RunComparison]:
        """For each check that ran on both, its last run on each. Evidence goes before a private trial."""

        def last_runs(revision: Revision) -> dict[Any, CheckRun]:
            runs = CheckRun.visible_to(self.user).filter(inputs__dataset__revision=revision)
            ranked = sorted(runs.prefetch_related("inputs__dataset__revision"), key=_rank)
            return {_purpose(run): run for run in ranked}

        before, after = last_runs(self.earlier), last_runs(self.later)
        return [RunComparison(before[purpose], run) for purpose, run in after.items() if purpose in before]


def _rank(run: CheckRun) -> tuple[bool, Any]:
    return not run.is_trial, run.created_at


def _purpose(run: CheckRun) -> Any:
    return run.check_id, run.title, frozenset((e.role, e.dataset.revision.document_id) for e in run.inputs.all())


def _of_data(revision: Revision) -> Iterator[tuple[tuple[str, Any], Reading]]:
    summary = revision.dataset.summary if revision.dataset else {}
    if "rows" in summary:
        yield ("Data", "rows"), Reading("Rows", summary["rows"])
    for column in summary.get("columns", []):
        for name, word in (("min", "minimum"), ("mean", "mean"), ("max", "maximum")):
            if column[name] is not None:
                reading = Reading(f"{column['name']}: {word}", column[name], column["unit"] or "")
                yield ("Data", (column["name"], name)), reading


def other_revisions(user: User, revision: Revision) -> QuerySet[Revision]:
    """Those that it can be compared with, the latest first."""
    return Revision.visible_to(user).filter(document=revision.document).exclude(pk=revision.pk).order_by("-number")


def other_runs(user: User, run: CheckRun) -> QuerySet[CheckRun]:
    alike = CheckRun.visible_to(user).filter(folder=run.folder_id, check_id=run.check_id)
    return alike.exclude(pk=run.pk).order_by("-created_at")


def compare_revisions(user: User, revision: Revision, query: Mapping[str, Any]) -> RevisionComparison:
    return RevisionComparison(user, *_pair(revision, other_revisions(user, revision), query, lambda _: True))


def compare_runs(user: User, run: CheckRun, query: Mapping[str, Any]) -> RunComparison:
    others = other_runs(user, run).prefetch_related("inputs__dataset__revision")
    purpose = _purpose(run)
    return RunComparison(*_pair(run, others, query, lambda other: _purpose(other) == purpose))


def _pair(
    shown: Compared, others: QuerySet[Compared], query: Mapping[str, Any], preferred: Callable[[Compared], bool]
) -> tuple[Compared, Compared]:
    """The earlier first. The other is the one named by `with`, or else the one before, or else the latest."""
    if named := query.get("with"):
        try:
            others = others.filter(pk=UUID(named))
        except ValueError:
            raise Http404("`with` is not an id.") from None
    other = max(others, key=lambda each: (preferred(each), each.created_at < shown.created_at), default=None)
    if other is None:
        raise Http404("There is nothing to compare it with.")
    return (other, shown) if other.created_at < shown.created_at else (shown, other)
