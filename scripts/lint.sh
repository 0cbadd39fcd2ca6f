#!/usr/bin/env bash
# Runs every linter, even after one has failed. CFLAGS is for clang-tidy, which CLANG_TIDY can name.
# Usage: lint.sh C_FILE...    On these C files, and all other code.
#        lint.sh --changed    Only on files that differ from the upstream branch.
set -uo pipefail
cd "$(dirname "$0")/.."

if [ $# -eq 0 ]; then
  echo "lint.sh was given no C files. Run 'make lint', which names them." >&2
  exit 2
fi

tools=node_modules/.bin
clang_tidy="${CLANG_TIDY:-clang-tidy}"
# .clang-tidy names each check, but a later LLVM may see more with the same ones.
newest_tried_llvm=22

changed_files() {
  local base
  base=$(git merge-base HEAD '@{upstream}' 2>/dev/null || git merge-base HEAD main 2>/dev/null || echo HEAD)
  git diff --name-only --diff-filter=d "$base"
  git ls-files --others --exclude-standard
}

if [ "${1:-}" = --changed ]; then
  files=$(changed_files)
  biome_files=$files
else
  files=$(printf '%s\n' "$@")
  biome_files=.
fi
c_files=$(grep '\.[ch]$' <<<"$files")
# A header is checked through the source of the same name.
c_sources=$(for file in $c_files; do [ -f "${file%.?}.c" ] && echo "${file%.?}.c"; done | sort -u)

status=0
# on FILES COMMAND...
on() {
  [ -z "$1" ] || tr '\n' '\0' <<<"$1" | xargs -0 "${@:2}" || status=1
}

on "$biome_files" $tools/biome ci --error-on-warnings --files-ignore-unknown=true --no-errors-on-unmatched
$tools/tsc || status=1
on "$c_files" $tools/clang-format --dry-run --Werror

llvm=$("$clang_tidy" --version | sed -n 's/.*LLVM version \([0-9]*\).*/\1/p')
if [ "${llvm:-0}" -le $newest_tried_llvm ]; then
  severity='--warnings-as-errors=*'
else
  severity='--warnings-as-errors=-*'
  echo "clang-tidy $llvm is newer than any that we have tried, so its findings are only warnings."
fi
# shellcheck disable=SC2086 # One word for each flag.
on "$c_sources" -P 2 -I {} "$clang_tidy" --quiet "$severity" {} -- ${CFLAGS:-}

exit $status
