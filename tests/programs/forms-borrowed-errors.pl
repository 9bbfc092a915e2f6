% Hiding and sharing hold across files.
:- ensure_loaded(parts).
structure Other = struct fun item:0. secret(1). shown(1). end.
structure Bad = Join(Sealed, Other).
peek(X) :- Sealed/secret(X).
main.
%! 4: sharing
%! 5: secret hidden
%% unit parts.pl
signature SHOWN = sig pred shown:1. end.
structure Sealed : SHOWN = struct secret(1). shown(X) :- secret(X). end.
functor Join(A : SHOWN, B : SHOWN sharing A = B) = struct both(X) :- A/shown(X), B/shown(X). end.
