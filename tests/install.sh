#!/usr/bin/env bash
# Installs the committed Boxcard outside the checkout, from `npm pack` and from a git URL, and uses each copy.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

npm pack --silent --pack-destination "$scratch" >/dev/null

# A checkout may be shallow or on no branch, so its commit goes into a repository of its own.
git init --quiet "$scratch/repository"
git archive HEAD | tar -x -C "$scratch/repository"
git -C "$scratch/repository" add --all
git -C "$scratch/repository" -c user.name=Boxcard -c user.email=boxcard@localhost commit --quiet --message Install

for source in "$scratch"/boxcard-*.tgz "git+file://$scratch/repository"; do
  prefix=$(mktemp -d "$scratch/prefix.XXXX")
  echo "Installing from ${source%%://*}"
  (cd "$scratch" && npm install --global --install-links --prefix "$prefix" --no-audit --no-fund --loglevel error "$source")
  BOXCARD="$prefix/bin/boxcard" npx playwright test installed
done
