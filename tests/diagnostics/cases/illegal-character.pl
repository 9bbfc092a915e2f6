%$ printf 'ring :- \a.\n' > bell.pl && plnc bell.pl
