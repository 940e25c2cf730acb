name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  release:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Build the zip
        run: >-
          scripts/package
          --repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          --version "$GITHUB_REF_NAME"
      - name: Publish it
        env:
          GH_TOKEN: ${{ github.token }}
          PRERELEASE: ${{ contains(github.ref_name, '-') }}
        run: >-
          gh release create "$GITHUB_REF_NAME" dist/panel_instruments.zip
          --verify-tag --generate-notes --prerelease="$PRERELEASE"
