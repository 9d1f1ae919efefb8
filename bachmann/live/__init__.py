"""What a reader works with: panels and exercises."""
