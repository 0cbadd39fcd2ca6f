#!/usr/bin/env bash
# Installs what a make target lacks, saying so first. Where it cannot, it says what to install.
# Usage: install.sh build | browsers | hosts | native | lint
set -euo pipefail
cd "$(dirname "$0")/.."

apt_packages=""
brew_commands=""

has() {
  local command
  for command in "$@"; do command -v "$command" >/dev/null 2>&1 && return 0; done
  return 1
}

# lack APT_PACKAGES [BREW_COMMAND]
lack() {
  apt_packages="$apt_packages $1"
  [ -z "${2:-}" ] || [[ "$brew_commands" == *"$2"* ]] || brew_commands="$brew_commands"$'\n'"  $2"
}

has_python_module() {
  /usr/bin/python3 -c "import $1" 2>/dev/null || python3 -c "import $1" 2>/dev/null
}

node_is_recent() { node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; }

# Apple's clang has the sanitizers, but not libFuzzer.
has_sanitizers() {
  has clang && echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' |
    clang -x c -fsanitize=address,undefined,fuzzer -o /dev/null - 2>/dev/null
}

# npm hides what its install scripts print, so nobody would see why sudo wants a password.
is_inside_npm_install() { [ "${npm_lifecycle_event:-}" = prepare ]; }

install_with_apt() {
  local as_root=env
  has apt-get || return 1
  if [ "$(id -u)" != 0 ]; then
    has sudo && ! is_inside_npm_install || return 1
    as_root=sudo
  fi
  echo "Installing with apt-get:$apt_packages"
  # shellcheck disable=SC2086 # One word for each package.
  $as_root apt-get update -qq &&
    $as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends $apt_packages
}

install_missing() {
  [ -z "$apt_packages" ] || install_with_apt || {
    echo "Missing:$apt_packages"
    echo "On Debian or Ubuntu, run as root:"
    echo "  apt-get install$apt_packages"
    if ! has apt-get && [ -n "$brew_commands" ]; then
      echo "With Homebrew (we have not tested this):$brew_commands"
    fi
    exit 1
  } >&2
}

# The npm that installs us hands its flags down in the environment, and these are not meant for us.
own_npm() {
  npm "$@" --global=false --location=project --dry-run=false --package-lock-only=false --include=dev
}

# Debian 12 has Node 18. The Makefile puts this private copy first on PATH.
install_recent_node() {
  node_is_recent && return 0
  echo "Installing Node 20 into build/node, because $(node --version) is too old"
  own_npm install --prefix build/node --no-save node@20 && hash -r && node_is_recent && return 0
  echo "Could not install Node 20. Install Node 20 or later, then try again." >&2
  exit 1
}

# install_npm_packages FOLDER
install_npm_packages() {
  [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] && return 0
  echo "Installing npm packages into $1/node_modules"
  own_npm ci --prefix "$1" --ignore-scripts --include=optional
}

# Given `--global git+URL`, npm before 12 links its temporary clone into the global folder, unpacks
# the package through that link, and deletes the clone. With a folder there, the package stays.
replace_link_to_clone() {
  local link="${npm_config_global_prefix:-}/lib/node_modules/${npm_package_name:-}"
  if [ -n "${_PACOTE_NO_PREPARE_:-}" ] && [ -L "$link" ] && [ "$link" -ef . ]; then
    rm "$link"
    mkdir "$link"
  fi
}

# Homebrew keeps LLVM off the PATH.
brew_llvm='brew install llvm && export PATH="$(brew --prefix llvm)/bin:$PATH"'
pip_hosts='brew install python && pip3 install mkdocs-material sphinx myst-parser furo'
# The variable must name the program inside the application.
brew_browser() { echo "brew install --cask $1 && export $2='/Applications/$3.app/Contents/MacOS/$4'"; }

case "${1:-}" in
build)
  replace_link_to_clone
  has emcc || lack emscripten "brew install emscripten"
  has node || lack nodejs "brew install node"
  has npm || lack npm "brew install node"
  install_missing
  install_recent_node
  install_npm_packages .
  ;;
browsers)
  [ -n "${CHROMIUM:-}" ] || has chromium chromium-browser google-chrome ||
    lack chromium "$(brew_browser google-chrome CHROMIUM "Google Chrome" "Google Chrome")"
  [ -n "${FIREFOX:-}" ] || has firefox-esr firefox ||
    lack firefox-esr "$(brew_browser firefox FIREFOX Firefox firefox)"
  if [[ "$OSTYPE" == linux* ]]; then
    [ -n "${WEBKIT_DRIVER:-}" ] || has WebKitWebDriver || lack webkit2gtk-driver
    has xvfb-run || lack xvfb
    has xauth || lack xauth
  fi
  install_missing
  ;;
hosts)
  has hugo || lack hugo "brew install hugo"
  has pandoc || lack pandoc "brew install pandoc"
  has asciidoctor || lack asciidoctor "brew install asciidoctor"
  has rougify || lack ruby-rouge "brew install ruby && gem install rouge"
  has jekyll || lack jekyll "brew install ruby && gem install jekyll"
  has mkdocs || lack mkdocs "$pip_hosts"
  has sphinx-build || lack python3-sphinx "$pip_hosts"
  has_python_module material || lack mkdocs-material "$pip_hosts"
  has_python_module pymdownx || lack python3-pymdownx "$pip_hosts"
  has_python_module myst_parser || lack python3-myst-parser "$pip_hosts"
  has_python_module furo || lack furo "$pip_hosts"
  install_missing
  install_npm_packages tests/hosts
  ;;
native)
  has_sanitizers || lack "clang libclang-rt-dev" "$brew_llvm"
  install_missing
  ;;
lint)
  has "${CLANG_TIDY:-clang-tidy}" || lack clang-tidy "$brew_llvm"
  install_missing
  ;;
*)
  echo "Usage: $0 build | browsers | hosts | native | lint" >&2
  exit 2
  ;;
esac
