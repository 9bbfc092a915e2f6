# shellcheck shell=bash
# Installs what is missing and builds plnc. Sourced by examples/run, tests/run and .ci/run.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=${PLNC_BUILD_DIR:-$root/build}
jobs=${PLNC_JOBS:-$(getconf _NPROCESSORS_ONLN)}

# Each need is a Debian package, and the command, <header> or /file that shows it is there.
build_needs=(g++:c++ make:make cmake:cmake 'libcli11-dev:<CLI/App.hpp>' 'libfmt-dev:<fmt/format.h>'
  'libutf8proc-dev:<utf8proc.h>' 'nlohmann-json3-dev:<nlohmann/json.hpp>' 'libedit-dev:<histedit.h>')
test_needs=('libgtest-dev:<gtest/gtest.h>' 'libgmock-dev:<gmock/gmock.h>' python3:python3 swi-prolog-nox:swipl
  gprolog:gprolog ninja-build:ninja git:git patch:patch file:file neovim:nvim)

have() {
  if [[ $1 == '<'* ]]; then
    "${CXX:-c++}" -E -x c++ - <<<"#if !__has_include($1)"$'\n#error\n#endif' >/dev/null 2>&1
  elif [[ $1 == /* ]]; then
    [[ -e $1 ]]
  else
    command -v "$1" >/dev/null
  fi
}

# require NEED...
require() {
  local need missing=() as_root=()
  for need; do
    have "${need#*:}" || missing+=("${need%%:*}")
  done
  ((${#missing[@]})) || return 0

  if ! have apt-get || { ((EUID != 0)) && ! have sudo; }; then
    echo "Please install these (the names are Debian's), then try again: ${missing[*]}" >&2
    exit 2
  fi
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}"
  # One unreachable source in the machine's list need not stop the installation.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# configure [CMAKE-ARGUMENT...]
configure() {
  cmake -S "$root" -B "$build_dir" --log-level=WARNING "$@" >/dev/null
}

# build [TARGET]
build() {
  echo "Building in $build_dir"
  cmake --build "$build_dir" --parallel "$jobs" --target "${1:-all}"
}
