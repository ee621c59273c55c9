#!/bin/sh
# Double-click this in the Finder to open the page.
exec "$(dirname "$0")/bin/dispatch" serve "$@"
