from typing import Any

from django.core.management import BaseCommand

from apps.portal import demo


class Command(BaseCommand):
    help = "Plays the demo's projects up to their stages. `keelmark up --demo` runs it beside the server."

    def handle(self, *args: Any, **options: Any) -> None:
        if demo.play():
            self.stdout.write("The demo's projects are all in place.")
