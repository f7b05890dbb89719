name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The tests compare the playground with Debian 12's git, bash and Mercurial.
    container:
      image: node:22-bookworm
      # Browsers need more shared memory than Docker gives, and leave children to be reaped.
      options: --init --shm-size 2g
    steps:
      - uses: actions/checkout@v4
      # Firefox will not run as root in the runner's home folder, which another user owns.
      - run: HOME=/root .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results
          path: test-results
          if-no-files-found: ignore
