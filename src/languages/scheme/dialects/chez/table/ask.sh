#!/bin/sh
exec chezscheme --script "$(dirname "$0")/ask.ss" chezscheme scheme
