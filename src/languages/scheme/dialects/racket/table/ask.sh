#!/bin/sh
# Prints the table of Racket's modules, names and arities. It needs Debian's racket.
exec racket "$(dirname "$0")/ask.rkt"
