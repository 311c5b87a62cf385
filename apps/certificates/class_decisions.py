"""A certifier's decisions on a unit's class. Each holds from the day on which it is recorded."""

from datetime import date

from django.core.exceptions import ValidationError
from django.utils import timezone

from apps.audit.refusals import Blocker, refuse_if
from apps.certificates.class_status import History, history
from apps.clients.models import Role, User
from apps.clients.transitions import transition
from apps.surveys.dates import months_on
from apps.surveys.models import ClassDecision, Programme, Ruling, Survey
from apps.surveys.services.news import announce, operators
from apps.surveys.services.reporting import accept_late_survey, late_report
from apps.surveys.services.scheduling import require_running


@transition(Role.CERTIFIER)
def keep_class(*, actor: User, programme: Programme, review_on: date, reason: str) -> ClassDecision:
    require_running(programme)
    today = timezone.localdate()
    if not history(programme).today.for_decision:
        raise ValidationError("Nothing about this unit's class waits for a decision.")
    if not today < review_on <= months_on(today, 12):
        raise ValidationError({"review_on": "Choose a day in the next twelve months."})
    return _decide(actor, programme, Ruling.KEEP, reason, review_on)


@transition(Role.CERTIFIER)
def suspend_class(*, actor: User, programme: Programme, reason: str) -> ClassDecision:
    require_running(programme)
    if history(programme).today.outcome.suspended_by:
        raise ValidationError("It is suspended already.")
    return _decide(actor, programme, Ruling.SUSPEND, reason)


def _done_late(past: History) -> list[Survey]:
    today = timezone.localdate()
    return [each for each in past.open_surveys if each.window_end < today and late_report(each)]


def reinstatement_blockers(past: History) -> list[Blocker]:
    """A survey that has since been done in full does not block: reinstating accepts it."""
    if not past.today.outcome.suspended_by:
        return [Blocker("This unit has no suspension of its own to lift.")]
    made_good = {str(each.pk) for each in _done_late(past)}
    return [Blocker(each.text, each.url) for each in past.today.outcome.grounds if each.key not in made_good]


@transition(Role.CERTIFIER)
def reinstate_class(*, actor: User, programme: Programme, reason: str) -> ClassDecision:
    require_running(programme)
    past = history(programme)
    refuse_if(reinstatement_blockers(past))
    for survey in _done_late(past):
        survey.refresh_from_db()
        # Accepting a special survey can take in an annual one that is further down this list.
        if survey.is_open:
            accept_late_survey(actor=actor, survey=survey, reason=reason)
    return _decide(actor, programme, Ruling.REINSTATE, reason)


@transition(Role.CERTIFIER)
def withdraw_class(*, actor: User, programme: Programme, reason: str) -> ClassDecision:
    require_running(programme)
    decision = _decide(actor, programme, Ruling.WITHDRAW, reason)
    programme.ended_on = decision.decided_on
    programme.save()
    return decision


def _decide(
    actor: User, programme: Programme, ruling: Ruling, reason: str, review_on: date | None = None
) -> ClassDecision:
    decision = programme.decisions.create(
        ruling=ruling,
        decided_on=timezone.localdate(),
        certifier=actor,
        reason=reason,
        grounds=[each.key for each in history(programme).today.outcome.grounds],
        review_on=review_on,
    )
    news = f"{programme.unit}: {ruling.label.lower()}. {reason}"
    announce(actor, f"class.{ruling}", decision, news, operators(programme.project))
    return decision
