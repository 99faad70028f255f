#!/usr/bin/env bash
# Tries vlist for other systems on Debian, as root. Usage: scripts/other-systems.sh check|windows|arm [TEST FILTER ..]
#   check    type-checks the command and its tests for Windows and macOS
#   windows  runs the command's tests under Wine
#   arm      runs them under QEMU, for 64-bit ARM Linux
# Debian's Rust comes with the source of the standard library, so no target needs a download of its own.
set -euo pipefail
cd "$(dirname "$0")/.."
built=${CARGO_TARGET_DIR:-$PWD/target}/other-systems

need() {
  dpkg -s "$@" > /dev/null 2>&1 && return
  apt-get update -qq
  apt-get install -y -qq --no-install-recommends "$@" > /dev/null
}

# Usage: cargo_for TARGET COMMAND [ARGUMENT ..]
cargo_for() {
  need rustc-web cargo-web rust-web-src
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$built \
    /usr/bin/cargo "$2" --locked --target "$1" -Zbuild-std "${@:3}"
}

# Wine turns the signal into Ctrl-C. The input never ends, so the output is still unfinished.
try_ctrl_c() {
  local folder
  folder=$(mktemp -d)
  # Without job control, a command in the background would ignore the signal.
  set -m
  { printf 'P5 1000 1000 255 %100000s' '' && exec sleep 60; } |
    (cd "$folder" && exec wine "$built/x86_64-pc-windows-gnu/debug/vlist.exe" encode -o a.vl) &
  until [[ $(ls -A "$folder") ]]; do kill -0 $! && sleep 0.1; done
  kill -INT $!
  timeout 20 tail --pid=$! -f /dev/null
  kill %%
  rmdir "$folder"
  echo "Ctrl-C leaves no file"
}

case ${1:-} in
  check)
    # Even a check of the standard library for Windows calls dlltool.
    need binutils-mingw-w64-x86-64
    for target in x86_64-pc-windows-gnu aarch64-apple-darwin; do
      RUSTFLAGS="-D warnings" cargo_for $target check --quiet --bins --test cli
    done
    ;;
  windows)
    need gcc-mingw-w64-x86-64-win32 wine wine64
    export WINEPREFIX=$built/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml="
    mkdir -p "$built"
    wine wineboot --init
    # Rust gets its random numbers from a library that Wine 8 does not have, so it is made of an older one.
    printf 'LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' > "$built/random.def"
    x86_64-w64-mingw32-gcc -shared "$built/random.def" -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
    CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine cargo_for x86_64-pc-windows-gnu test --test cli -- "${@:2}"
    try_ctrl_c
    ;;
  arm)
    need gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
    # Emulated, a debug build would take half an hour.
    CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc cargo_for aarch64-unknown-linux-gnu build --release
    # The tests themselves run on this processor, and start the emulator for each command.
    mkdir -p "$built/emulated"
    printf '#!/bin/sh\nexec qemu-aarch64 -L /usr/aarch64-linux-gnu -0 vlist "%s" "$@"\n' \
      "$built/aarch64-unknown-linux-gnu/release/vlist" > "$built/emulated/vlist"
    chmod +x "$built/emulated/vlist"
    # The emulator needs more memory than three of them allow.
    VLIST_UNDER_TEST=$built/emulated/vlist cargo test --locked --test cli -- \
      --skip within_a_small_memory --skip running_out_of_memory --skip under_a_memory_cap "${@:2}"
    ;;
  *)
    sed -n '2,5s/^# //p' "$0" >&2
    exit 2
    ;;
esac
