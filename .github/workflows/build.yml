name: build

on:
  push:
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  platform:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # Linux is built on the oldest system at hand, whose glibc then sets the least that works.
        include:
          - { platform: linux-x86_64, runner: ubuntu-22.04, options: -Dmkl }
          - { platform: linux-arm64, runner: ubuntu-22.04-arm }
          - { platform: windows-x86_64, runner: windows-2022, options: -Dmkl }
          - { platform: macosx-x86_64, runner: macos-15-intel }
          - { platform: macosx-arm64, runner: macos-15 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: google/googletest
          ref: v1.15.2
          path: target/googletest
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes g++-12
          printf 'CC=gcc-12\nCXX=g++-12\n' >>"$GITHUB_ENV"
      - name: Build, test and assemble
        env:
          SLUICE_GTEST_SOURCES: ${{ github.workspace }}/target/googletest
        # Spark's tests start executors through its POSIX scripts.
        run: >
          mvn --batch-mode --no-transfer-progress ${{ matrix.options }} verify
          ${{ runner.os == 'Windows' && '--projects "!java/spark,!bench"' || '' }}
      - name: Solve from the zip, on the native kernels
        run: |
          cd "$RUNNER_TEMP"
          unzip -q "$GITHUB_WORKSPACE"/java/cli/target/*.zip
          cd sluice-*/
          ./sluice${{ runner.os == 'Windows' && '.cmd' || '' }} solve examples/valley --backend openblas
      - uses: actions/upload-artifact@v4
        with:
          name: platform-${{ matrix.platform }}
          if-no-files-found: error
          path: |
            bindings/target/*-${{ matrix.platform }}.jar
            java/cli/target/*.zip

  assemble:
    needs: platform
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          pattern: platform-*
          merge-multiple: true
          path: target/built
      # With no compiler, this machine adds no library of its own to those that were tested.
      - name: Put the five libraries into sluice-platform
        run: |
          for jar in target/built/bindings/target/*.jar; do
            unzip -oq "$jar" 'org/*' -d target/unpacked
          done
          CXX=none mvn --batch-mode --no-transfer-progress -DskipTests package \
            "-Dsluice.natives=$PWD/target/unpacked/org/sluice/bindings"
          test "$(unzip -Z1 java/platform/target/*.jar | grep -c jnisluice)" -eq 5
          mkdir target/release
          cp java/{core,io,sluice,platform,spark}/target/*.jar bindings/target/*.jar target/release
          cp target/built/bindings/target/*.jar target/built/java/cli/target/*.zip target/release
          cp pom.xml target/release/sluice-parent.pom
          rm -f target/release/*-tests.jar
      - uses: actions/upload-artifact@v4
        with:
          name: sluice
          path: target/release
