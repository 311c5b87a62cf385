from django.urls import path

from apps.surveys import views

urlpatterns = [
    path("surveys/", views.surveys, name="survey-list"),
    path("surveys/<uuid:pk>/", views.survey, name="survey"),
]
