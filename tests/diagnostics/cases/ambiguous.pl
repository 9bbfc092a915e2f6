%$ plnc case.pl -o out.pl
structure Tree = struct fun node:2, node:3. end.
structure User = struct fun fork = Tree/node. end.
