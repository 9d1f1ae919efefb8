"""What a reader works with: panels, exercises and tables."""
