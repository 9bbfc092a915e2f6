%$ printf 'drink(caf\351).\n' > latin.pl && plnc latin.pl
