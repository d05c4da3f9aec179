#!/bin/sh
# Installs Pango, which pip cannot supply, where that needs no password; else prints the command to run.
python=$1
probe='
import sys
from calcdoc.report.pango import RenderError, import_weasyprint
try:
    import_weasyprint()
except RenderError as error:
    sys.exit(f"error: {error}")
'
"$python" -c "$probe" 2>/dev/null && exit 0

if [ "$(id -u)" = 0 ]; then root=""; elif sudo -n true 2>/dev/null; then root="sudo -n"; else root=none; fi
if [ "$root" != none ] && command -v apt-get >/dev/null; then
    $root apt-get update -qq
    $root apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
elif [ "$root" != none ] && command -v dnf >/dev/null; then
    $root dnf install -y pango
elif command -v brew >/dev/null; then
    brew install pango
fi
exec "$python" -c "$probe"
