%$ truncate -s 1025M huge.pl && plnc huge.pl
