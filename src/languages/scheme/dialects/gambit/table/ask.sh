#!/bin/sh
# Prints the names and arities of the installed Gambit.
exec gsi -:d- -f "$(dirname "$0")/ask.scm" </dev/null
