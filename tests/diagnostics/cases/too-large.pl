%$ for n in {1..30}; do echo "functor F$n() = struct structure A = F$((n - 1))() and B = F$((n - 1))(). end."; done > tower.pl
%$ plnc case.pl -o out.pl
functor F0() = struct p. end.
:- include(tower).
structure Top = F30().
