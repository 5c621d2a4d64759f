# shellcheck shell=sh
# What the scripts of this folder share. Each sources this, and then works in the checkout's root.
set -eu
cd "$(dirname "$0")/.."

# Installs Debian's package for each NEED:PACKAGE whose NEED, a command or a file, is missing.
install_missing() {
  missing=''
  for need in "$@"; do
    command -v "${need%:*}" >/dev/null || [ -e "${need%:*}" ] || missing="$missing ${need#*:}"
  done
  if [ -n "$missing" ]; then
    [ "$(id -u)" -eq 0 ] && as_root='env' || as_root='sudo'
    $as_root apt-get update -qq
    # shellcheck disable=SC2086 # One word for each package.
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $missing
  fi
}

jdk_home() {
  echo "${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")}"
}

# Calls the function step_NAME for each name.
run_steps() {
  for step in "$@"; do
    echo "== $step"
    started=$(date +%s)
    "step_$step"
    echo "== $step passed in $(($(date +%s) - started)) s"
  done
}
