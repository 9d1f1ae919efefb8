"""One module per notebook: which sliders, which drawing."""
