from django.urls import path

from apps.portal import views, workload

urlpatterns = [
    path("", views.home, name="home"),
    path("units/<uuid:pk>/", views.unit, name="unit"),
    path("workload/", workload.page, name="workload"),
    path("healthz", views.health, name="health"),
]
