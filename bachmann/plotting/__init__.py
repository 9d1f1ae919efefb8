"""The plotting engine: canvases that record, and frames as SVG or as matplotlib figures."""
