%$ plnc case.pl -o out.pl
structure S = struct portray(_).
end.
