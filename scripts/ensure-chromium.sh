#!/bin/sh
# Installs Chromium for the preview's tests, where that needs no password. Without it those tests skip.
found() { command -v chromium >/dev/null || command -v chromium-browser >/dev/null; }
found && exit 0

if [ "$(id -u)" = 0 ]; then root=""; elif sudo -n true 2>/dev/null; then root="sudo -n"; else root=none; fi
if [ "$root" != none ] && command -v apt-get >/dev/null; then
    $root apt-get update -qq
    $root apt-get install -y -qq --no-install-recommends chromium
elif [ "$root" != none ] && command -v dnf >/dev/null; then
    $root dnf install -y chromium
fi
found || echo "warning: there is no chromium on PATH, so the preview's browser tests will skip" >&2
