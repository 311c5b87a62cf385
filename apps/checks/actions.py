from apps.checks import services
from apps.checks.models import CheckRun
from frontend.actions import Action, action


@action(services.run_again, on=CheckRun, slug="rerun", title="Run again")
class RunAgain(Action):
    pass
