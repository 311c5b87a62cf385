from django.urls import path

from apps.portal import views, workload
from apps.portal.search.views import results

urlpatterns = [
    path("", views.home, name="home"),
    path("units/<uuid:pk>/", views.unit, name="unit"),
    path("workload/", workload.page, name="workload"),
    path("search/", results, name="search"),
    path("healthz", views.health, name="health"),
]
