from django.urls import path

from apps.portal import views

urlpatterns = [
    path("", views.home, name="home"),
    path("units/<uuid:pk>/", views.unit, name="unit"),
    path("healthz", views.health, name="health"),
]
