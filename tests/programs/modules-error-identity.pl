% Abstraction, ascription and application each make a new structure, and parameters share only if they say so.
signature P = sig pred p:1. end.
functor Same(X : P, Y : P sharing X = Y) = struct end.
functor Fresh() = struct p(1). end.
structure One = Fresh().
abstraction Holder : sig structure Held : P. end = struct structure Held = One. end.
structure A = Same(One, Holder/Held).
structure B = Same(One, One : P).
structure C = Same(Fresh(), Fresh()).
functor Unshared(X : P, Y : P) = Same(X, Y).
%! 7: sharing Holder/Held
%! 8: sharing
%! 9: sharing
%! 10: sharing Unshared/X
