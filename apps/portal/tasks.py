from celery import shared_task

from apps.certificates import class_reminders


@shared_task
def send_reminders() -> None:
    class_reminders.send_reminders()
