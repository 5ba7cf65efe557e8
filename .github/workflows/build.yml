# Builds, tests and packages ml on each system, and keeps the packages and the bundles as artifacts of the run.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: build-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    # .ci/run installs Debian's packages. Tests kill processes, and --init collects those that lose their parent.
    container:
      image: debian:12
      options: --init
    env:
      LC_ALL: C.UTF-8
    steps:
      - name: Install Git, Maven and what jlink needs
        run: |
          apt-get update -qq
          DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ca-certificates git maven binutils
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - name: Build, test and package
        run: .ci/run
      - uses: actions/upload-artifact@v6
        with:
          name: packages
          if-no-files-found: error
          path: |
            app/target/ml_*.deb
            app/target/ml-*.zip
            app/target/ml-*.tar.gz
            !app/target/ml-*-linux-*
      - uses: actions/upload-artifact@v6
        with:
          name: bundle-linux-x64
          if-no-files-found: error
          path: app/target/ml-*-linux-x64.tar.gz
      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: test-reports-linux-x64
          path: '**/target/*-reports/*.txt'

  macos-and-windows:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        include:
          - {platform: macos-arm64, runner: macos-15, programs: bin}
          - {platform: macos-x64, runner: macos-15-intel, programs: bin}
          - {platform: windows-x64, runner: windows-2025, programs: Library\bin}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      # The class testing.Programs lists these programs, and skips the tests that need any other.
      - name: Install ffmpeg and flac
        id: programs
        uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: programs
          create-args: ffmpeg=9.0 libflac=1.5
          init-shell: none
      - name: Put them on the PATH
        shell: bash
        env:
          FOLDER: ${{ steps.programs.outputs.environment-path }}/${{ matrix.programs }}
        run: echo "$FOLDER" >> "$GITHUB_PATH"
      - name: Build, test and package
        env:
          # On Windows the usual temporary folder has a short name, RUNNER~1, and ml prints real paths.
          TMP: ${{ runner.temp }}
          TEMP: ${{ runner.temp }}
        run: mvn --batch-mode --no-transfer-progress -Pbundle verify
      - uses: actions/upload-artifact@v6
        with:
          name: bundle-${{ matrix.platform }}
          if-no-files-found: error
          path: app/target/ml-*-${{ matrix.platform }}.*
      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: test-reports-${{ matrix.platform }}
          path: '**/target/*-reports/*.txt'
