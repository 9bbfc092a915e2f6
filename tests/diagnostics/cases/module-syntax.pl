%$ plnc case.pl -o out.pl
signature ORDER = sig pred before/2. end.
structure A struct p. end.
structure B = struct pervasive fun red:0. end.
signature ANY = sig fun _:0. end.
structure C = struct p.
