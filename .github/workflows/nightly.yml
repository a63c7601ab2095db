name: Nightly drift check

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  drift:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - provider: razorpay
            secret: RAZORPAY_KEY_SECRET
          - provider: adobe-vipm
            secret: ADOBE_VIPM_CLIENT_SECRET
          - provider: revenue-monster
            secret: REVENUE_MONSTER_CLIENT_SECRET
    env:
      PROVIDER: ${{ matrix.provider }}
      CONFIGURED: ${{ secrets[matrix.secret] != '' }}
    steps:
      - if: env.CONFIGURED != 'true'
        run: echo "::notice::$PROVIDER has no secrets here, so it was not checked."
      - if: env.CONFIGURED == 'true'
        uses: actions/checkout@v4
      - if: env.CONFIGURED == 'true'
        uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - if: env.CONFIGURED == 'true'
        run: npm ci
      - if: env.CONFIGURED == 'true'
        run: node dist/cli.js record "$PROVIDER" --out sandbox.har
        env:
          RAZORPAY_KEY_ID: ${{ secrets.RAZORPAY_KEY_ID }}
          RAZORPAY_KEY_SECRET: ${{ secrets.RAZORPAY_KEY_SECRET }}
          ADOBE_VIPM_CLIENT_ID: ${{ secrets.ADOBE_VIPM_CLIENT_ID }}
          ADOBE_VIPM_CLIENT_SECRET: ${{ secrets.ADOBE_VIPM_CLIENT_SECRET }}
          REVENUE_MONSTER_CLIENT_ID: ${{ secrets.REVENUE_MONSTER_CLIENT_ID }}
          REVENUE_MONSTER_CLIENT_SECRET: ${{ secrets.REVENUE_MONSTER_CLIENT_SECRET }}
          REVENUE_MONSTER_PRIVATE_KEY: ${{ secrets.REVENUE_MONSTER_PRIVATE_KEY }}
      - if: env.CONFIGURED == 'true'
        run: node dist/cli.js check sandbox.har --strict --format github
