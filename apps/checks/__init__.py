"""Check runs, and the task that carries them out."""
