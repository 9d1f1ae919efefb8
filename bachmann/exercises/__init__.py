"""One module per notebook: its exercises, kept here so that no cell shows an answer."""
