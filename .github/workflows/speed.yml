name: Tests and speed gate

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install FFTW
        run: sudo apt-get update && sudo apt-get install -y libfftw3-double3
      - name: Test
        run: mvn -B -ntp -Dlint verify -Dcohtrack.test.kernels=simd -Dcohtrack.test.requireFftw=true
      - name: Check that the released API still holds
        run: scripts/check-api "$(cat .ci/released)"
      - name: Check that no kernel boxes its vectors
        run: jmh/run boxing
      - name: Compare with the base of the pull request, or the commit before the push
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: jmh/run compare "$(.github/base-commit "$BASE")"
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: compare-${{ matrix.runner }}
          path: jmh/target/compare.json
