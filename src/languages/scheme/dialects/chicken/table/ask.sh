#!/bin/sh
# Prints the modules, names and arities of the installed CHICKEN.
exec csi -no-init -no-warnings -script "$(dirname "$0")/ask.scm" </dev/null
