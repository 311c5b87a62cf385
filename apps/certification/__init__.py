"""Projects, their design basis, and their modules under the scheme of a rulebook."""
