"""Survey schedules, reports, findings and conditions of class."""
