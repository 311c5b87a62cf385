from apps.surveys.services.reporting import log_survey
from apps.surveys.services.scheduling import end_schedule, start_schedule

__all__ = ["end_schedule", "log_survey", "start_schedule"]
