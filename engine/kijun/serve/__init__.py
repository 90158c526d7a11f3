"""The HTTP API and the web workbench. Only the routes under /v1 are public; nothing here is for import."""
