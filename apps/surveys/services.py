from collections.abc import Mapping
from datetime import date

from dateutil.relativedelta import relativedelta
from django.core.exceptions import ValidationError
from django.utils import timezone

from apps.audit.refusals import conflict
from apps.audit.services import lock, record
from apps.certification.models import Project
from apps.clients.models import Role, User
from apps.clients.notifications import notify, people_of
from apps.clients.transitions import transition
from apps.surveys.models import Answer, Report, Survey, SurveyState


def start_schedule(project: Project, until: date) -> None:
    """Plans each unit's surveys from its installation date, up to the end of the certificate."""
    plan = project.scheme.survey_plan
    if plan is None:
        return
    kinds, today, surveys = project.rulebook.survey_plans[plan], timezone.localdate(), []
    for unit in project.units.all():
        assert unit.installed_on, "the gate lets no certificate through without it"
        for year in range(1, until.year - unit.installed_on.year + 1):
            falling = {name: kind for name, kind in kinds.items() if year % kind.interval_years == 0}
            due_on = unit.installed_on + relativedelta(years=year)
            for name in falling.keys() - {kind.includes for kind in falling.values()}:
                start = due_on - relativedelta(months=kinds[name].months_before)
                end = due_on + relativedelta(months=kinds[name].months_after)
                if today <= end and due_on <= until:
                    window = {"window_start": start, "due_on": due_on, "window_end": end}
                    surveys.append(Survey(project=project, unit=unit, plan=plan, kind=name, **window))
    Survey.objects.bulk_create(surveys, ignore_conflicts=True)


@transition(Role.SURVEYOR)
def log_survey(
    *, actor: User, survey: Survey, completed_on: date, answers: Mapping[str, str], remarks: str = ""
) -> Report:
    lock(survey)
    if survey.state == SurveyState.DONE:
        raise conflict("This survey has been logged and credited already.")
    if completed_on > timezone.localdate():
        raise ValidationError({"completed_on": "This day is still to come."})
    if Answer.UNSATISFACTORY in answers.values() and not remarks:
        raise ValidationError({"remarks": "Say what was not satisfactory."})
    shortfalls = [f"Not surveyed: {item.title}" for item in survey.checklist if item.id not in answers]
    shortfalls += [
        f"Not satisfactory: {i.title}" for i in survey.checklist if answers.get(i.id) == Answer.UNSATISFACTORY
    ]
    if not survey.window_start <= completed_on <= survey.window_end:
        shortfalls.append(f"It was done outside its window, {survey.window_start} to {survey.window_end}.")
    report = survey.reports.create(
        surveyor=actor, completed_on=completed_on, answers=dict(answers), remarks=remarks, shortfalls=shortfalls
    )
    news = f"{survey}: {'not credited' if shortfalls else 'credited'}"
    record(actor, "survey.logged", survey, news)
    notify(people_of(survey.project.client_id, Role.OPERATOR), news, survey.get_absolute_url())
    return report
