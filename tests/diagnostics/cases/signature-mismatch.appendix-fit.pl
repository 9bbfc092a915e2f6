%$ plnc case.pl -o out.pl
signature EMPTY = sig end.
structure Substructure : sig structure Item : EMPTY. end = struct structure Itme = struct end. end.
structure Predicate : sig pred before:2. end = struct befor(1, 2). end.
structure Function : sig fun leaf:0. end = struct fun laef:0. end.
