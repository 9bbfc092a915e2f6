%$ iconv -t UTF-32 case.pl > wide.pl && plnc wide.pl
%$ iconv -t UTF-16LE case.pl > unmarked.pl && plnc unmarked.pl
%$ plnc case.pl
:- encoding(utf8).
:- encoding(iso_latin_1).
drink(café).
