"""The bachmann command."""
