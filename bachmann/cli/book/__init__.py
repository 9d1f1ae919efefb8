"""The exported book: Sphinx builds its pages, and for `--live` kernels draw its frames."""
