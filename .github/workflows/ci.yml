name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  list-steps:
    runs-on: ubuntu-latest
    outputs:
      names: ${{ steps.list.outputs.names }}
    steps:
      - uses: actions/checkout@v7
      - id: list
        run: |
          source .ci/steps
          names=$(jq -cn '$ARGS.positional' --args "${FIRST_STEPS[@]}" "${OTHER_STEPS[@]}")
          echo "names=$names" >> "$GITHUB_OUTPUT"

  checks:
    needs: list-steps
    strategy:
      fail-fast: false
      matrix:
        step: ${{ fromJSON(needs.list-steps.outputs.names) }}
        node: [26]
        # The oldest Node that the library supports.
        include:
          - { step: conformance, node: 20 }
          - { step: package, node: 20 }
    runs-on: ubuntu-latest
    # Debian, for its chromium and gjs.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v7
        with:
          # Programs of earlier releases are tried on today's source.
          fetch-depth: 0
      # The checkout belongs to another user than the container's.
      - run: git config --global --add safe.directory "*"
      - if: matrix.step == 'workflows'
        uses: mamba-org/setup-micromamba@v3
      - run: bash .ci/run ${{ matrix.step }}

  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [26]
        include:
          - { os: ubuntu-latest, node: 20 }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - name: npm install && npm start
        run: |
          npm install
          npm start > "$RUNNER_TEMP/start.log" 2>&1 &
          trap 'cat "$RUNNER_TEMP/start.log"' EXIT
          curl --fail --retry 90 --retry-delay 1 --retry-connrefused \
            --output "$RUNNER_TEMP/page.html" http://127.0.0.1:8000/
          grep "<title>CUMI" "$RUNNER_TEMP/page.html"
      - run: npm test

  # From Deno alone, and against the real @std packages.
  real-std:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.9.x
      - run: deno install
      - run: deno task build
      - run: deno task test
      - if: runner.os == 'Linux'
        run: deno task test example/_test/*_test.ts example/_test/_tools example/_test/server/*_test.ts

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [checks, readme, real-std]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # JSR trusts this token, and attests provenance with it.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 26
          # A job that can publish takes nothing from a cache.
          package-manager-cache: false
      - run: npm ci
      - run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./deno.json").version')"
      - run: npx deno publish
