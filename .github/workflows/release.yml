# Builds a wheel for each platform, and FMUs that hold the libraries of all. A tag makes them a draft release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  wheel:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      # On Linux this builds in a container with glibc 2.17, and so does the library that the program carries.
      - uses: PyO3/maturin-action@v1
        with:
          rust-toolchain: "1.95"
          manylinux: "2014"
          args: --release --locked --out wheels
      - name: Install the wheel and use it
        run: |
          python -m pip install wheels/*.whl fmpy==0.3.32
          python scripts/check_wheel.py
          heatblocks export Controller --out library
          mv library/Controller.fmu "library/${{ matrix.runner }}.fmu"
      - uses: actions/upload-artifact@v4
        with:
          name: built-${{ matrix.runner }}
          path: |
            wheels
            library

  fmus:
    needs: wheel
    runs-on: ubuntu-latest
    steps:
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v4
        with:
          pattern: built-*
          merge-multiple: true
      - name: Export with the libraries of all platforms
        run: |
          python -m pip install wheels/*linux*.whl
          binaries=$(printf -- '--binary %s ' library/*.fmu)
          heatblocks export --out dist $binaries
          heatblocks modelica $binaries
          zip -qr dist/HeatBlocks.zip HeatBlocks
          cp wheels/*.whl dist/
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  check:
    needs: fmus
    strategy:
      matrix:
        runner: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v4
        with:
          name: dist
      - name: Run every portable FMU
        shell: bash
        run: |
          python -m pip install fmpy==0.3.32
          for fmu in *.fmu; do python -c "import sys, fmpy; fmpy.simulate_fmu(sys.argv[1], fmi_type='CoSimulation')" "$fmu"; done

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --notes "" ./*
        env:
          GH_TOKEN: ${{ github.token }}
