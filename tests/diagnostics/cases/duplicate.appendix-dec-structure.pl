%$ plnc case.pl -o out.pl
structure Together = struct end and Together = struct end.
structure Apart = struct end.
structure Apart = struct end.
structure Outer = struct inherit Together. inherit Together. end.
