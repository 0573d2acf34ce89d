name: Test and package
on: [push, pull_request]
permissions:
  contents: read
jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        # The .deb needs only the C library that its Java runtime was built for, whatever the runner.
        os: [ubuntu-24.04, windows-2022, macos-26, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          # The last builds and tests; the packages bundle the first.
          java-version: |
            25
            17
          cache: maven
      - name: Test
        run: if [ "$RUNNER_OS" = Linux ]; then .ci/run; else mvn -B -ntp verify; fi
      - name: Package
        run: installer/build --reuse-jar
      - name: Install, run and remove the .deb
        if: runner.os == 'Linux'
        run: sudo installer/linux/check target/installer/*.deb
      - uses: actions/upload-artifact@v6
        with:
          name: fahan-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            target/installer/*.deb
            target/installer/*.tar.gz
            target/installer/*.msi
            target/installer/*.zip
            target/installer/*.dmg
