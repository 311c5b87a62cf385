from django.urls import path

from apps.surveys.views import calendar, lists, on_site, records

urlpatterns = [
    path("surveys/", lists.surveys, {"which": "all"}, name="survey-list"),
    path("surveys/due/", lists.surveys, {"which": "due"}, name="surveys-due"),
    path("surveys/overdue/", lists.surveys, {"which": "overdue"}, name="surveys-overdue"),
    path("surveys/timeline/", lists.timeline, name="surveys-timeline"),
    path("surveys/<uuid:pk>/", records.survey, name="survey"),
    path("projects/<uuid:pk>/surveys/", lists.of_project, name="project-surveys"),
    path("survey-reports/<uuid:pk>/pdf/", records.report_pdf, name="report-pdf"),
    path("survey-campaigns/<uuid:pk>/", records.campaign, name="campaign"),
    path("survey-programmes/<uuid:pk>/maintenance/", records.maintenance, name="programme-maintenance"),
    path("enclosures/<uuid:pk>/", records.enclosure, name="enclosure"),
    path("enclosures/<uuid:pk>/preview/", records.preview, name="enclosure-preview"),
    path("findings/", lists.findings, name="finding-list"),
    path("findings/<uuid:pk>/", records.finding, name="finding"),
    path("service-suppliers/", lists.suppliers, name="supplier-list"),
    path("class-policies/", lists.policy, name="policy-list"),
    path("calendar-feeds/", calendar.feeds, name="calendarfeed-list"),
    path("calendar/<slug:token>.ics", calendar.feed, name="calendar"),
    path("on-site/", on_site.page, name="on-site"),
    path("on-site/worker.js", on_site.worker, name="on-site-worker"),
]
