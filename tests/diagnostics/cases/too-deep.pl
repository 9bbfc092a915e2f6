%$ printf 'p(%s).\n' "$(printf '[%.0s' {1..10001})" > deep.pl && plnc deep.pl
