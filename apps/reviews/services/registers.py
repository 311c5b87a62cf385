"""The designer keeps the risk register and the technology assessment. Only a certifier settles an entry."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.core.files import File

from apps.audit.refusals import Blocker, conflict, refuse_if
from apps.audit.services import amend, lock, record
from apps.certification.models import Project
from apps.clients.models import Role, User
from apps.clients.notifications import notify, people_of
from apps.clients.transitions import transition
from apps.reviews import risk_sheet
from apps.reviews.models import Component, EntryState, Qualification, Risk, Ruling
from apps.reviews.models.rulings import Entry
from apps.reviews.services.projects import reviewers
from apps.units.farms import some_of
from apps.units.spreadsheets import Imported, Row, differs, read_rows

E = TypeVar("E", bound=Entry)


@transition(Role.DESIGNER)
def add_risk(*, actor: User, project: Project, **values: Any) -> Risk:
    lock(project)
    risk = _add(actor, Risk(project=project, **_typed(values)))
    _tell_reviewers(actor, [risk] if risk.was_high else [])
    return risk


@transition(Role.DESIGNER)
def add_component(*, actor: User, project: Project, **values: Any) -> Component:
    lock(project)
    return _add(actor, Component(project=project, **_typed(values)))


@transition(Role.DESIGNER)
def add_activity(*, actor: User, component: Component, **values: Any) -> Qualification:
    lock(component.project)
    return _add(actor, Qualification(project=component.project, component=component, **_typed(values)))


@transition(Role.DESIGNER)
def edit_entry(*, actor: User, entry: Entry, version: int | None, **values: Any) -> None:
    lock(entry.project)
    _tell_reviewers(actor, [entry] if _edit(actor, entry, version, _typed(values)) else [])


@transition(Role.DESIGNER)
def import_risks(*, actor: User, project: Project, file: "File[Any]") -> Imported[Risk]:
    """All or nothing. A row updates the risk with its reference, or adds one. It never closes or removes a risk."""
    lock(project)
    imported, pressing, taken = Imported[Risk](), list[Entry](), dict[str, Row]()
    known = {risk.reference.casefold(): risk for risk in project.risk_entries.all()}
    for row in risk_sheet.entries(read_rows(file, risk_sheet.LAYOUT, imported), imported):
        with imported.taking(row):
            values, key = risk_sheet.values_of(row), row.cells["reference"].casefold()
            if key and taken.setdefault(key, row) is not row:
                raise ValidationError(
                    {"reference": f"{values['reference']} is used twice. See {str(taken[key]).lower()}."}
                )
            if (risk := known.get(key)) is None:
                risk = _add(actor, Risk(project=project, **{"method": risk_sheet.method_of(row)} | values))
                imported.added += 1
                pressing += [risk] * risk.was_high
            elif not differs(risk, values):
                imported.unchanged += 1
                continue
            elif row.cells.get("version", "") not in ("", str(risk.version)):
                raise ValidationError(
                    f"{risk} has changed since this file was exported. Export it again, or empty this row's "
                    "Keelmark version to replace that change."
                )
            else:
                pressing += [risk] * _edit(actor, risk, None, values)
            imported.append(risk)
    imported.refuse_faults()
    if absent := [risk for key, risk in known.items() if key not in taken]:
        imported.notes.append(f"Not in the file, and kept: {some_of(absent)}.")
    record(actor, "risks.imported", project, f"Imported {file.name} into the risk register. {imported}")
    _tell_reviewers(actor, pressing)
    return imported


def _typed(values: Mapping[str, Any]) -> dict[str, Any]:
    """A browser ends lines with CR LF. Kept, that would count as a change at the next import or edit."""
    return {name: value.replace("\r\n", "\n") if isinstance(value, str) else value for name, value in values.items()}


def _add(actor: User, entry: E) -> E:
    entry.full_clean()
    entry.save()
    _keep_peak(entry)
    record(actor, f"{entry._meta.model_name}.added", entry, f"Added the {entry._meta.verbose_name} {entry}")
    return entry


def _edit(actor: User, entry: Entry, version: int | None, values: Mapping[str, Any]) -> bool:
    """Tells whether the change is one for the reviewers to look at: it follows a ruling, or makes a risk high."""
    lock(entry)
    ruled, high, before = entry.ruling is not None, isinstance(entry, Risk) and entry.was_high, entry.version
    amend(actor, entry, version, **values)
    _keep_peak(entry)
    return entry.version != before and (ruled or (isinstance(entry, Risk) and entry.was_high and not high))


def _keep_peak(entry: Entry) -> None:
    if isinstance(entry, Risk):
        entry.peak_score = max(entry.peak_score, entry.before_score, entry.after_score)
        entry.peak_consequence = max(entry.peak_consequence, entry.consequence, entry.after[1])
        entry.save(update_fields=["peak_score", "peak_consequence"])


def _tell_reviewers(actor: User, entries: list[Entry]) -> None:
    if entries:
        project, kind = entries[0].project, entries[0]._meta.verbose_name
        news = f"{project}: waiting for a ruling, {kind} {some_of(entries)}"
        notify(reviewers(project), news, entries[0].get_absolute_url(), actor=actor)


@transition(Role.CERTIFIER)
def rule(*, actor: User, entry: Entry, outcome: str, seen: str, reason: str = "") -> Ruling:
    """`seen` is the `Entry.seen` that the certifier had before them."""
    return rule_many(actor=actor, project=entry.project, seen={entry: seen}, outcome=outcome, reason=reason)[0]


@transition(Role.CERTIFIER)
def rule_many(
    *, actor: User, project: Project, seen: Mapping[Any, str], outcome: str, reason: str = ""
) -> list[Ruling]:
    """One ruling on several entries of a project: on all of them, or none."""
    lock(project)
    chosen, reason = EntryState(outcome), reason.strip()
    for entry, token in seen.items():
        lock(entry)
        if entry.project_id != project.pk or chosen not in entry.outcomes:
            raise ValidationError(f"{entry} cannot be {chosen.label.lower()} here.")
        if token != entry.seen:
            raise conflict(f"{entry} has changed since you opened this page. Look at it again before you rule.")
    refuse_if([Blocker(f"{entry}: {why}") for entry in seen if (why := entry.objection(chosen, reason))])
    rulings = [
        entry.rulings.create(project=project, certifier=actor, version=entry.version, outcome=chosen, reason=reason)
        for entry in seen
    ]
    for entry in seen:
        summary = f"{chosen.label}: {entry._meta.verbose_name} {entry}. {reason}".strip()
        record(actor, f"{entry._meta.model_name}.{chosen}", entry, summary)
    if rulings:
        news = f"{project}: {some_of(list(seen))}, {chosen.label.lower()}"
        notify(people_of(project.client_id, Role.DESIGNER), news, rulings[0].get_absolute_url())
    return rulings
