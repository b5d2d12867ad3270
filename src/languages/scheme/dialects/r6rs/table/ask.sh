#!/bin/sh
# Chez Scheme's (rnrs) libraries have the names and arities of the report, without its extensions.
exec chezscheme --script "$(dirname "$0")/../../chez/table/ask.ss" rnrs
