#!/usr/bin/env bash
# Installs the committed Boxcard outside the checkout, from `npm pack` and from a git URL, and uses each copy.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

npm pack --silent --pack-destination "$scratch" >/dev/null
for source in "$scratch"/boxcard-*.tgz "git+file://$PWD"; do
  prefix=$(mktemp -d "$scratch/prefix.XXXX")
  echo "Installing from ${source%%://*}"
  (cd "$scratch" && npm install --global --install-links --prefix "$prefix" --no-audit --no-fund --loglevel error "$source")
  BOXCARD="$prefix/bin/boxcard" npx playwright test installed
done
