"""What the panels of several lessons share."""
