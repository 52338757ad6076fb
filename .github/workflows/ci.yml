name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      # This is Debian with Node, npm and git. It runs as root, so .ci/run can install Chromium and
      # Redis without sudo.
      image: node:20-bookworm
      # An init process collects the processes that outlive their parents, such as Chromium's.
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # The checkout belongs to the runner's user, and git refuses another user's repository.
      - name: Let git read the checkout
        run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      # The image has npm 10, and the checks are developed with npm 11.
      - name: Install npm 11
        run: npm install --global npm@11.19.1
      - run: .ci/run
