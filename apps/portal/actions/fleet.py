from typing import Any

from django import forms

from apps.certificates import class_decisions
from apps.certificates.class_status import history
from apps.surveys.actions.reporting import WithReason
from apps.surveys.models import Programme
from frontend.actions import action


@action(
    class_decisions.keep_class,
    on=Programme,
    slug="keep",
    title="Keep in class",
    intro="This answers what stands against class now. Anything that arises later comes up for decision by itself.",
)
class KeepClass(WithReason):
    review_on = forms.DateField(label="Review on", help_text="What still stands on that day comes back for decision.")


@action(
    class_decisions.suspend_class, on=Programme, slug="suspend", title="Suspend", done="It is suspended from today."
)
class SuspendClass(WithReason):
    pass


@action(
    class_decisions.reinstate_class,
    on=Programme,
    slug="reinstate",
    title="Reinstate",
    intro="This also accepts the overdue surveys that have since been done in full.",
    done="It is reinstated from today.",
)
class ReinstateClass(WithReason):
    def blockers(self) -> Any:
        return class_decisions.reinstatement_blockers(history(self.target))


@action(
    class_decisions.withdraw_class,
    on=Programme,
    slug="withdraw",
    title="Withdraw",
    intro="Withdrawal is final, and ends the unit's surveys. To come back, it needs a new project and certificate.",
)
class WithdrawClass(WithReason):
    pass
