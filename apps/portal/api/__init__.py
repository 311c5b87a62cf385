"""The API that spans the apps."""
