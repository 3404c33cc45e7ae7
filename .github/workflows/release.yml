name: Release

# With changesets pending, this opens or updates a pull request of new versions. Once that is merged, it publishes.
# npm trusts this file by its name: see "Setting up releases" in CONTRIBUTING.md.
on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  # A job of its own, so that no test runs with the right to publish.
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm test

  release:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
      # Trusted publishing: pnpm trades the job's ID token for a short-lived npm token, and signs the provenance with it.
      id-token: write
    steps:
      - uses: actions/checkout@v5
      # The first release that supports pnpm 12.
      - uses: pnpm/action-setup@v6.1.0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          version: pnpm run version-packages
          publish: pnpm run release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
