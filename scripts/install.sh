#!/usr/bin/env bash
# Installs what a make target lacks, saying so first.
# Usage: install.sh build | browsers | native | lint
set -euo pipefail
cd "$(dirname "$0")/.."

missing=()

has() { command -v "$1" >/dev/null 2>&1; }
need() { has "$1" || missing+=("$2"); }
node_is_recent() { node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; }

has_sanitizers() {
  has clang && echo 'int main(void) { return 0; }' |
    clang -x c -fsanitize=address,undefined -o /dev/null - 2>/dev/null
}

install_missing() {
  [ ${#missing[@]} -gt 0 ] || return 0
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  if has apt-get && has "${as_root[0]:-env}"; then
    echo "Installing with apt-get: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq &&
      "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" &&
      return 0
  fi
  echo "Could not install: ${missing[*]}" >&2
  echo "On Debian, run as root: apt-get install ${missing[*]}" >&2
  exit 1
}

# Debian 12 has Node 18. The Makefile puts this private copy first on PATH.
install_recent_node() {
  node_is_recent && return 0
  echo "Installing Node 20 into build/node, because $(node --version) is too old"
  npm install --prefix build/node --no-save node@20 && hash -r && node_is_recent && return 0
  echo "Could not install Node 20. Install Node 20 or later, then try again." >&2
  exit 1
}

install_npm_packages() {
  [ node_modules/.package-lock.json -nt package-lock.json ] && return 0
  echo "Installing npm packages"
  npm ci --ignore-scripts --include=dev
}

case "${1:-}" in
build)
  need emcc emscripten
  need node nodejs
  need npm npm
  install_missing
  install_recent_node
  install_npm_packages
  ;;
browsers)
  [ -n "${CHROMIUM:-}" ] || need chromium chromium
  [ -n "${FIREFOX:-}" ] || has firefox || need firefox-esr firefox-esr
  install_missing
  ;;
native)
  has_sanitizers || missing+=(clang libclang-rt-dev)
  install_missing
  ;;
lint)
  need clang-tidy clang-tidy
  need clang-format clang-format
  install_missing
  ;;
*)
  echo "Usage: $0 build | browsers | native | lint" >&2
  exit 2
  ;;
esac
