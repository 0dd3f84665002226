name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      # The tests compare files byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      # The oldest Node that the project promises to work on.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Install, build and test
        run: npm test
      - name: Launch the desktop app
        if: ${{ !cancelled() }}
        run: npm run test:desktop
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: test-results-${{ matrix.os }}
          path: test-results
