"""Pictures and tables of results. Nothing here computes mechanics."""
