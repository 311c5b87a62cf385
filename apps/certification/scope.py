"""Which modules and requirements a project has to meet."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from apps.certification.models import Project
from compute.rulebooks.schema import BasisValue, Module, Requirement, holds
from frontend.tags import Status


class Cover(Status):
    WITHIN = "within", "good", "Within the envelope"
    EXCEEDED = "exceeded", "bad", "Exceeded"
    NOT_COVERED = "not_covered", "bad", "Not in the envelope"
    NOT_DECLARED = "not_declared", "warn", "Not declared for the site"


@dataclass(frozen=True)
class Comparison:
    """One value of the site against the same value of the credited type."""

    name: str
    definition: BasisValue
    site: float | None
    envelope: float | None

    @property
    def cover(self) -> Cover:
        if self.site is None:
            return Cover.NOT_DECLARED
        if self.envelope is None:
            return Cover.NOT_COVERED
        beyond = self.site > self.envelope if self.definition.onerous == "higher" else self.site < self.envelope
        return Cover.EXCEEDED if beyond else Cover.WITHIN


def compare_with_envelope(project: Project, basis: Mapping[str, Any]) -> list[Comparison]:
    envelope = project.credited_envelope
    if envelope is None:
        return []
    return [
        Comparison(name, definition, basis.get(name), envelope.get(name))
        for name, definition in project.rulebook.basis.items()
        if definition.onerous and (name in basis or name in envelope)
    ]


def possible_modules(project: Project) -> list[Module]:
    """The scheme's modules, and those of a type that join a project which has none (NI 603 Ch 1 Sec 2 [2.4.2])."""
    scheme = project.scheme
    credited = project.rulebook.schemes[scheme.credits].modules if scheme.credits else []
    joining = [module for module in credited if (module.part_of or module.id) in scheme.without_credit]
    place = next((index for index, module in enumerate(scheme.modules) if module.role == "envelope"), 0)
    return [*scheme.modules[:place], *joining, *scheme.modules[place:]]


def modules_in_scope(project: Project, basis: Mapping[str, Any]) -> list[Module]:
    """A credited type takes its modules out. A site beyond its envelope brings the design back in ([2.4.8])."""
    credited = list(project.scheme.without_credit) if project.credited_envelope is not None else []
    if any(each.cover in (Cover.EXCEEDED, Cover.NOT_COVERED) for each in compare_with_envelope(project, basis)):
        credited = credited[1:]
    chosen: dict[str, Module] = {}
    for module in possible_modules(project):
        wanted = module.id not in credited and (not module.optional or module.id in project.optional_modules)
        if wanted and module.part_of in (None, *chosen):
            chosen[module.id] = module
    return list(chosen.values())


def requirements_in_scope(project: Project, basis: Mapping[str, Any]) -> list[tuple[Module, Requirement]]:
    facts = project.facts
    return [
        (module, requirement)
        for module in modules_in_scope(project, basis)
        for requirement in project.rulebook.requirements_of(module.id, facts)
    ]


def basis_values(project: Project) -> dict[str, BasisValue]:
    """The values that this project can declare."""
    facts = project.facts
    return {name: value for name, value in project.rulebook.basis.items() if holds(value.when, facts)}


def required_basis(project: Project, requirement: Requirement) -> list[str]:
    facts, definitions = project.facts, project.rulebook.basis
    return [name for name in requirement.required_basis if holds(definitions[name].when, facts)]
