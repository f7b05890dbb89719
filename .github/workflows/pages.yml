# Needs "GitHub Actions" as the source under the repository's Settings > Pages.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    container: node:22-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: npm run build
      # A build that cannot find Mercurial only warns.
      - name: Refuse a site without Mercurial
        run: node dist/cli.js sh -c 'hg version'
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
