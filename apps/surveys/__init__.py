"""Survey schedules and reports."""
