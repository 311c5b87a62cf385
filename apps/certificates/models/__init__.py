from apps.certificates.models.credits import Credit, Grant
from apps.certificates.models.papers import Certificate, Issued, Statement, StatusChange
from apps.certificates.models.upkeep import (
    DutyKind,
    Effect,
    Modification,
    ModificationRuling,
    PeriodicReport,
    Reminder,
    ReportRuling,
)

__all__ = [
    "Certificate",
    "Credit",
    "DutyKind",
    "Effect",
    "Grant",
    "Issued",
    "Modification",
    "ModificationRuling",
    "PeriodicReport",
    "Reminder",
    "ReportRuling",
    "Statement",
    "StatusChange",
]
