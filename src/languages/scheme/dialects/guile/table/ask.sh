#!/bin/sh
# Prints the modules, names and arities of the installed Guile.
exec env LC_ALL=C.UTF-8 GUILE_WARN_DEPRECATED=no guile --no-auto-compile -q -s "$(dirname "$0")/ask.scm" </dev/null
