name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Builds the installer, installs from it and launches what it installed.
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, flags: --win, installer: Drumline-Setup-*.exe }
          - { os: macos-latest, flags: --mac dmg:arm64, installer: Drumline-*-arm64.dmg }
          - { os: macos-15-intel, flags: --mac dmg:x64, installer: Drumline-*-x64.dmg }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      # Not in PowerShell, which would swallow the `--`.
      - name: Build the installer
        shell: bash
        run: npm run package -- ${{ matrix.flags }}
        env:
          # The signature is ad hoc, so a pull request has no key to misuse.
          CSC_FOR_PULL_REQUEST: true
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.os }}
          path: dist/${{ matrix.installer }}
          if-no-files-found: error
      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait -FilePath (Get-Item dist/Drumline-Setup-*.exe).FullName -ArgumentList '/S'
          $app = "$env:LOCALAPPDATA\Programs\drumline\Drumline.exe"
          $type = (Get-Item 'HKCU:\Software\Classes\.plant').GetValue('')
          $command = (Get-Item "HKCU:\Software\Classes\$type\shell\open\command").GetValue('')
          if ($command -ne "`"$app`" `"%1`"") { throw ".plant files open with: $command" }
          "APP=$app" >> $env:GITHUB_ENV
      - name: Install on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          codesign --verify --deep --strict "$RUNNER_TEMP/dmg/Drumline.app"
          echo "APP=$RUNNER_TEMP/dmg/Drumline.app" >> "$GITHUB_ENV"
      - name: Launch the installed app
        shell: bash
        run: npm run test:desktop -- "$APP"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: screenshots-${{ matrix.os }}
          path: test-results

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # The oldest Node that the project promises to work on.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm test
      - run: npm run test:install
        if: ${{ !cancelled() }}

  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      # Without `--omit=dev`: Electron and all that the build bundles are development dependencies, and they ship.
      - run: npm audit --audit-level=high
