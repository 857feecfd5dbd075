# A tag such as v1.0.0 builds the installers on the three systems, tries each, and attaches them to a draft release.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run dist -- "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      # Ubuntu's restriction on the sandbox stays on, as a user has it.
      - name: Try the deb, the AppImage and the tar.gz
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./release/*.deb
          mkdir "$RUNNER_TEMP/archive"
          tar -xf release/*.tar.gz -C "$RUNNER_TEMP/archive" --strip-components=1
          sudo chown root "$RUNNER_TEMP/archive/chrome-sandbox"
          sudo chmod 4755 "$RUNNER_TEMP/archive/chrome-sandbox"
          npm run test:release -- /usr/bin/minima-desktop release/*.AppImage "$RUNNER_TEMP/archive/start-minima"
      - name: Try both disk images
        if: runner.os == 'macOS'
        run: |
          sudo softwareupdate --install-rosetta --agree-to-license
          for arch in arm64 x64; do
            hdiutil attach release/*-"$arch".dmg -nobrowse -readonly -mountpoint "$RUNNER_TEMP/$arch"
            codesign --verify --deep --strict "$RUNNER_TEMP/$arch/Minima.app"
            npm run test:release -- "$RUNNER_TEMP/$arch/Minima.app/Contents/MacOS/Minima"
          done
      - name: Try the installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item release/*.exe).FullName -ArgumentList '/S' -Wait
          npm.cmd run test:release '--' "$env:ProgramFiles\Minima\Minima.exe"

      - uses: actions/upload-artifact@v6
        with:
          name: ${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
            release/*.dmg
            release/*.exe

  release:
    if: github.ref_type == 'tag'
    needs: [test, installers]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: installers
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" installers/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
