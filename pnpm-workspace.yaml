packages:
  - packages/*
  - packages/dev/*

# Every package's tests and the root's commands use these. Private packages declare them, because
# `npm start` and an install from git install all that the root declares.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - "@vitest/coverage-v8"
  - fast-check
  - vitest

# `npm start` and `npm test` have nobody to ask before they replace an outdated node_modules.
confirmModulesPurge: false

# These ship their binaries as packages, or work without them, and need no install script.
allowBuilds:
  esbuild: false
  msgpackr-extract: false
