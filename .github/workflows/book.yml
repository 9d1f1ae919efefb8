name: Book

# Needs Settings > Pages > Source set to "GitHub Actions".
on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: book

jobs:
  export:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: pip install ".[export]"
      # With the last book in place, only the panels that have changed are drawn.
      - uses: actions/cache@v4
        with:
          path: book
          key: book-${{ github.run_id }}
          restore-keys: book-
      - run: bachmann export book --live
      - uses: actions/upload-pages-artifact@v4
        with:
          path: book

  publish:
    needs: export
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
