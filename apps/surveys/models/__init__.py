from apps.surveys.models.maintenance import MaintenanceRecord, MaintenanceTask, Strategy, TaskState
from apps.surveys.models.policy import CalendarFeed, Policy, Reminder, Service, Supplier
from apps.surveys.models.readings import Assessment, Sheet
from apps.surveys.models.reports import Answer, Enclosure, Finding, FindingKind, FindingState, Report, Response
from apps.surveys.models.schedule import (
    Campaign,
    CampaignKind,
    ClassDecision,
    Draw,
    HoldPoint,
    Programme,
    Ruling,
    Survey,
    SurveyState,
)

__all__ = [
    "Answer",
    "Assessment",
    "CalendarFeed",
    "Campaign",
    "CampaignKind",
    "ClassDecision",
    "Draw",
    "Enclosure",
    "Finding",
    "FindingKind",
    "FindingState",
    "HoldPoint",
    "MaintenanceRecord",
    "MaintenanceTask",
    "Policy",
    "Programme",
    "Reminder",
    "Report",
    "Response",
    "Ruling",
    "Service",
    "Sheet",
    "Strategy",
    "Supplier",
    "Survey",
    "SurveyState",
    "TaskState",
]
