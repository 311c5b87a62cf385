"""The forms of the services. Each gives a page and an API route."""
