"""Keeping a programme's surveys in step with the date rules."""

from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.formats import date_format

from apps.audit.refusals import Blocker, refuse_if
from apps.audit.services import lock, record
from apps.certification.models import Project
from apps.clients.models import Body, Role, User
from apps.clients.transitions import transition
from apps.surveys import dates
from apps.surveys.models import Policy, Programme, Ruling, Survey
from apps.surveys.models.schedule import OPEN
from apps.surveys.services.news import announce, operators


def start_schedule(project: Project, until: date) -> None:
    """Plans each unit's surveys to the end of a new certificate. A renewal carries the running schedule on."""
    plan, today, units = project.scheme.survey_plan, timezone.localdate(), list(project.units.all())
    if plan is None:
        return
    running = project.programmes.filter(ended_on=None)
    running.exclude(unit__in=units).update(ended_on=today)
    # A farm's renewal does not bring back a unit whose class was withdrawn. That takes a project of its own.
    withdrawn = set(project.programmes.filter(decisions__ruling=Ruling.WITHDRAW).values_list("unit", flat=True))
    for unit in (each for each in units if each.pk not in withdrawn):
        assert unit.installed_on, "the gate lets no certificate through without it"
        programme = running.filter(unit=unit).first() or Programme(
            project=project, unit=unit, plan=plan, starts_on=today, planned_from=today
        )
        # The new certificate states this installation date, so it is the one that counts.
        programme.anniversary, programme.until = unit.installed_on, until
        programme.save()
        replan(programme, "The renewed certificate changed the schedule.")


def end_schedule(project: Project) -> None:
    """When its certificate is withdrawn, no further survey is asked for. The caller holds the lock."""
    project.programmes.filter(ended_on=None).update(ended_on=timezone.localdate())


def hold(row: Survey | Programme) -> None:
    """Every change to a project's surveys locks the project."""
    lock(row.project)
    row.refresh_from_db()


def require_open(survey: Survey) -> None:
    hold(survey)
    if not survey.is_open:
        raise ValidationError(f"This survey is closed: {survey.state.label.lower()}.")


def require_running(programme: Programme) -> None:
    hold(programme)
    if programme.ended_on:
        raise ValidationError(f"This programme ended on {date_format(programme.ended_on)}.")


def replan(programme: Programme, why: str) -> None:
    """Moves, adds and drops open surveys. Those that are done stay as they are. The caller holds the lock."""
    terms = dates.Terms(
        programme.kinds,
        programme.anniversary,
        programme.planned_from,
        programme.until,
        Policy.current().grace_months,
        programme.interval_years,
        programme.interval_from_year,
    )
    scheduled = Survey.objects.filter(project=programme.project, unit=programme.unit).exclude(plan="")
    done = [dates.Done(each.kind, each.due_on, each.done_on, each.restarts) for each in scheduled if each.done_on]
    spare, new = list(scheduled.filter(OPEN)), []
    for window in dates.outstanding(terms, done):
        same = (s for s in spare if s.kind == window.kind and abs(s.due_on - window.due) <= dates.SAME_SURVEY)
        values = {"plan": programme.plan, "title": terms.kinds[window.kind].title, "window_start": window.start}
        values |= {"due_on": window.due, "window_end": window.end}
        if survey := next(same, None):
            spare.remove(survey)
            _move(survey, values)
        else:
            place = {"project": programme.project, "unit": programme.unit, "programme": programme}
            new.append(Survey(kind=window.kind, **place, **values))
    for survey in spare:
        drop(survey, why)
    Survey.objects.bulk_create(new)


def _move(survey: Survey, values: dict[str, Any]) -> None:
    if survey.due_on != values["due_on"]:
        values["extended"] = False
    elif survey.extended or survey.due_on < timezone.localdate():
        # A change of policy takes back no extension, and does not reach a survey whose date has passed.
        del values["window_end"]
    if any(getattr(survey, name) != value for name, value in values.items()):
        Survey.objects.filter(pk=survey.pk).update(**values)


def drop(survey: Survey, why: str) -> None:
    survey.dropped, survey.version = why, survey.version + 1
    survey.save()


def credit(survey: Survey, completed_on: date) -> None:
    survey.done_on, survey.shortfalls = completed_on, []
    survey.restarts = survey.renews and dates.restarts_period(
        survey.due_on, completed_on, Policy.current().keep_date_months
    )
    survey.save()
    if survey.plan and survey.programme:
        replan(survey.programme, f"The {survey.title.lower()} of {date_format(completed_on)} changed the schedule.")


def latest_extension(survey: Survey) -> date:
    return dates.months_on(survey.due_on, Policy.current().extension_months)


def extension_blockers(survey: Survey) -> list[Blocker]:
    if not survey.renews:
        return [Blocker("Only a special survey can be extended.")]
    if timezone.localdate() > survey.due_on:
        return [Blocker(f"An extension has to be granted by the survey's date, {date_format(survey.due_on)}.")]
    if survey.window_end >= latest_extension(survey):
        return [Blocker("Its window is as long as the body's policy allows.")]
    return []


@transition(Role.CERTIFIER)
def extend_survey(*, actor: User, survey: Survey, until: date, reason: str) -> None:
    require_open(survey)
    refuse_if(extension_blockers(survey))
    if not survey.window_end < until <= (latest := latest_extension(survey)):
        raise ValidationError({"until": f"Choose a day after {survey.window_end}, up to {latest}."})
    survey.window_end, survey.extended, survey.reason = until, True, reason
    survey.save()
    news = f"{survey} is extended to {date_format(until)}: {reason}"
    announce(actor, "survey.extended", survey, news, operators(survey.project))


def plans_open_to(project: Project) -> list[str]:
    return [plan for plan in (project.scheme.survey_plan, *project.scheme.other_survey_plans) if plan]


@transition(Role.CERTIFIER)
def agree_plan(*, actor: User, programme: Programme, plan: str, interval_years: int | None, reason: str) -> None:
    """An agreed interval counts from the due date of the last such inspection done, or else from installation."""
    require_running(programme)
    today, scheduled = timezone.localdate(), programme.surveys.exclude(plan="")
    if plan not in plans_open_to(programme.project):
        raise ValidationError({"plan": f"This scheme has these plans: {', '.join(plans_open_to(programme.project))}."})
    if overdue := scheduled.filter(OPEN, window_end__lt=today).first():
        raise ValidationError(f"{overdue} is overdue. A change of plan cannot make up for it.")
    if passed := next((each for each in scheduled.filter(OPEN, due_on__lt=today) if each.renews), None):
        raise ValidationError(f"{passed} is past its date. It has to be finished before the plan changes.")
    programme.plan = plan
    agreed = next((name for name, kind in programme.kinds.items() if kind.agreed), None)
    if interval_years and not agreed:
        raise ValidationError({"interval_years": "The intervals of this plan are fixed. Leave this empty."})
    last = scheduled.filter(kind=agreed or "", done_on__isnull=False).last()
    from_year = round((last.due_on - programme.anniversary).days / 365.25) if last else 0
    if agreed:
        interval_years = interval_years or programme.kinds[agreed].interval_years
        first = dates.months_on(programme.anniversary, 12 * (from_year + interval_years))
        if programme.starts_on <= dates.months_on(first, programme.kinds[agreed].months_after) < today:
            raise ValidationError({"interval_years": f"At this interval an inspection was due on {first} already."})
    programme.interval_years, programme.interval_from_year, programme.planned_from = interval_years, from_year, today
    programme.save()
    replan(programme, "Another plan or interval was agreed.")
    interval = f", inspected every {interval_years} years" if interval_years else ""
    news = f"{programme.unit} follows the {plan} plan{interval}: {reason}"
    announce(actor, "programme.agreed", programme, news, operators(programme.project))


@transition(Role.CERTIFIER)
def move_anniversary(*, actor: User, programme: Programme, installed_on: date, reason: str) -> None:
    """Takes over the unit's corrected installation date. `installed_on` is that date as the certifier saw it."""
    require_running(programme)
    if not programme.adrift:
        raise ValidationError("The schedule counts from the unit's installation date already.")
    if installed_on != programme.unit.installed_on:
        now = programme.unit.installed_on or "empty"
        raise ValidationError({"installed_on": f"The unit's installation date is {now}. Edit the unit first."})
    before, programme.anniversary = programme.anniversary, installed_on
    programme.save()
    replan(programme, "The installation date was corrected.")
    news = f"Surveys of {programme.unit} count from {date_format(installed_on)}, not {date_format(before)}: {reason}"
    announce(actor, "programme.moved", programme, news, operators(programme.project))


@transition(Role.ADMINISTRATOR)
def set_policy(*, actor: User, **values: Any) -> Policy:
    lock(Body.current())
    before = Policy.current()
    policy = Policy(since=timezone.localdate(), **{name: getattr(before, name) for name in Policy.settings()} | values)
    policy.full_clean()
    changes = {name: [getattr(before, name), new] for name, new in values.items() if getattr(before, name) != new}
    if not changes:
        raise ValidationError("Nothing has changed.")
    policy.save()
    record(actor, "policy.set", policy, f"Changed the class policy: {', '.join(changes)}", changes=changes)
    if "grace_months" in changes:
        for programme in Programme.objects.filter(ended_on=None).order_by("project"):
            hold(programme)
            replan(programme, "The body's policy changed.")
    return policy
