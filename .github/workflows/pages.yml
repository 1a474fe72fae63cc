# Publishes the add-in and llr.html to GitHub Pages. In the repository's settings, set Pages > Source to "GitHub Actions".
name: Publish the add-in

# Started by hand from the Actions tab: users' workbooks follow what is published, so a push publishes nothing.
on: workflow_dispatch

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm test -- --ci
      - run: npm run build -- --url "$BASE_URL" --out build/site
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site
      - id: deploy
        uses: actions/deploy-pages@v4
