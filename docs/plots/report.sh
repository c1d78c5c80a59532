#!/usr/bin/env bash
# Remakes report.png, the top of the README's example's report. It needs Chromium.
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

../../burnish run ../../examples/transonic-airfoil.toml --out "$work/out"
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --hide-scrollbars "--user-data-dir=$work/profile")
[ "$(id -u)" != 0 ] || flags+=(--no-sandbox)
chromium "${flags[@]}" --window-size=1200,1360 --screenshot=report.png "file://$work/out/report.html"
