#!/bin/sh
# Prints the libraries, names and arities of the installed MIT Scheme.
exec mit-scheme --quiet --no-init-file --load "$(dirname "$0")/ask.scm" --eval '(%exit 0)' </dev/null
