"""Read an answer as people type it. The text is parsed, and never executed."""
