"""`python -m bachmann` is the `bachmann` command."""

from bachmann.cli.main import main

raise SystemExit(main())
