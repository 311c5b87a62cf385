"""How the risk register and the technology assessment stand, and what they mean for the module that each bears on."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar
from uuid import UUID

from django.urls import reverse

from apps.audit.refusals import Blocker
from apps.certification.models import Project
from apps.reviews.models import Component, Coverage, EntryState, Qualification, Risk
from apps.reviews.models.rulings import Entry, with_rulings
from apps.reviews.risk_scales import SAFETY_LEVELS, SafetyLevel, level_for
from apps.units.farms import some_of

EVIDENCE = ("evidence__document__revisions", "evidence__appraisals")
"""What an activity's state reads."""


@dataclass(eq=False)
class Register:
    """This one is empty. It stands for a module on which no register bears."""

    project: Project
    values: Mapping[str, Any]
    """The submitted design basis."""
    title: ClassVar[str]
    page: ClassVar[str]

    def get_absolute_url(self) -> str:
        return reverse(self.page, args=[self.project.pk])

    @property
    def entries(self) -> Sequence[Entry]:
        return []

    @property
    def pressing(self) -> Sequence[Entry]:
        """The entries that block, and that somebody can act on now."""
        return []

    @property
    def blockers(self) -> list[Blocker]:
        return []

    @property
    def basis(self) -> list[str]:
        """What a statement rests on. Any edit, ruling or new entry changes it."""
        return sorted(f"{entry.pk}:{entry.seen}" for entry in self.entries)

    @property
    def evaluators(self) -> set[UUID]:
        return {entry.ruling.certifier_id for entry in self.entries if entry.ruling}


class RiskRegister(Register):
    title, page = "Risk register", "project-risks"

    @cached_property
    def entries(self) -> list[Risk]:
        return sorted(with_rulings(self.project.risk_entries.all()), key=lambda risk: in_order(risk.reference))

    @property
    def declared_level(self) -> SafetyLevel | None:
        return SAFETY_LEVELS.get(self.values.get("safety_level", ""))

    @property
    def level_called_for(self) -> SafetyLevel | None:
        """IEC TS 62600-2 5.5. A consequence counts as lowered only once a certifier has closed or accepted the risk."""
        consequences = [risk.after[1] if risk.settled else risk.peak_consequence for risk in self.entries]
        return level_for(max(consequences)) if consequences else None

    @property
    def level_falls_short(self) -> bool:
        declared, needed = self.declared_level, self.level_called_for
        return bool(declared and needed and needed.gravest > declared.gravest)

    def hold(self, risk: Risk) -> str:
        """Why a risk holds up the module. Empty if it does not."""
        if risk.settled:
            return ""
        if risk.was_high:
            return "Open, and rated high now or earlier"
        if (level := self.declared_level) and risk.peak_consequence > level.gravest:
            return f"Open, with a consequence beyond {level.name}"
        returned = any(ruling.state == EntryState.RETURNED for ruling in risk.history)
        return "Sent back, and not closed since" if returned else ""

    @property
    def pressing(self) -> list[Risk]:
        return list(filter(self.hold, self.entries))

    @cached_property
    def blockers(self) -> list[Blocker]:
        held: dict[str, list[Risk]] = {}
        for risk in self.pressing:
            held.setdefault(self.hold(risk), []).append(risk)
        url = f"{self.get_absolute_url()}?blocking=yes"
        return [Blocker(f"{why}: risk {some_of(risks)}.", url) for why, risks in held.items()]

    @property
    def basis(self) -> list[str]:
        return super().basis + ([self.declared_level.name] if self.entries and self.declared_level else [])


class TechnologyAssessment(Register):
    title, page = "Technology assessment", "project-technology"

    @cached_property
    def components(self) -> list[Component]:
        return sorted(with_rulings(self.project.component_entries.all()), key=lambda each: in_order(each.name))

    @cached_property
    def activities(self) -> list[Qualification]:
        return list(with_rulings(self.project.qualification_entries.prefetch_related(*EVIDENCE)))

    @cached_property
    def risks(self) -> list[Risk]:
        return RiskRegister(self.project, self.values).entries

    @property
    def entries(self) -> list[Entry]:
        return [*self.components, *self.activities] if self.components else []

    @property
    def pressing(self) -> list[Entry]:
        lacking = [each for each in self.components if self.outstanding(each)]
        activities = [step for each in lacking for step in self.activities_of(each)]
        ready = [each for each in activities if not each.shortfall or each.state == EntryState.RETURNED]
        return [each for each in (*lacking, *ready) if not each.settled]

    def activities_of(self, component: Component) -> list[Qualification]:
        return [each for each in self.activities if each.component_id == component.pk]

    def risks_of(self, component: Component) -> list[Risk]:
        return [risk for risk in self.risks if risk.component.casefold() == component.name.casefold()]

    def outstanding(self, component: Component) -> list[str]:
        """What NI 603 Ch 1 Sec 2 [3] still asks of a component."""
        if component.state == EntryState.SET_ASIDE:
            return []
        activities = self.activities_of(component)
        waiting = sum(not each.settled for each in activities)
        lacking = {
            "its assessment is not agreed": not component.settled,
            "it needs qualification activities": component.needs_qualification and not activities,
            "no risk in the register names it": component.coverage == Coverage.NONE and not self.risks_of(component),
            f"{waiting} of its {len(activities)} qualification activities not yet reviewed": waiting,
        }
        return [text for text, applies in lacking.items() if applies]

    @cached_property
    def blockers(self) -> list[Blocker]:
        return [
            Blocker(f"{each}: {'; '.join(lacking)}.", each.get_absolute_url())
            for each in self.components
            if (lacking := self.outstanding(each))
        ]


BY_ROLE: dict[str | None, type[Register]] = {"risk": RiskRegister, "technology": TechnologyAssessment}
"""The register that bears on a module, by the module's role."""


def in_order(reference: str) -> list[Any]:
    """Sorts R-2 before R-10."""
    return [int(part) if place % 2 else part for place, part in enumerate(re.split(r"(\d+)", reference.casefold()))]
