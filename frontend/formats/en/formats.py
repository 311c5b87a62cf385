"""Dates are shown with the month's name and typed year first, so that day and month cannot be confused."""

DATE_FORMAT = SHORT_DATE_FORMAT = "j M Y"
DATETIME_FORMAT = SHORT_DATETIME_FORMAT = "j M Y, H:i e"
DATE_INPUT_FORMATS = ["%Y-%m-%d"]
