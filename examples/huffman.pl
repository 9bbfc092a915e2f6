% Huffman coding, in the default notation: functions where data flows one way, predicates where it does not.

:- use_module(library(prelude)).

fun leaf:1, fork:2.

% Weight-Tree pairs for the symbols of a sorted list.
leaves([]) = [].
leaves([Symbol|Symbols]) = run(Symbols, Symbol, 1).

run([Symbol|Symbols], Symbol, Count) = run(Symbols, Symbol, Count + 1) :- !.
run(Symbols, Symbol, Count) = [^(Count - leaf(Symbol))|leaves(Symbols)].

% Joins the two lightest trees until one is left. keysort/2 is a predicate, called here as a function.
joined([_ - Tree]) = Tree :- !.
joined([W1 - Left, W2 - Right|Trees]) = joined(keysort([^((W1 + W2) - fork(Left, Right))|Trees])).

tree(Symbols) = joined(keysort(leaves(msort(Symbols)))).

% One grammar both writes and reads the bits.
symbols([], _) --> [].
symbols([Symbol|Symbols], Tree) --> path(Tree, Symbol), symbols(Symbols, Tree).

path(leaf(Symbol), Symbol) --> [].
path(fork(Left, _), Symbol) --> ['0'], path(Left, Symbol).
path(fork(_, Right), Symbol) --> ['1'], path(Right, Symbol).

encoded(Tree, Symbols) = Bits :- phrase(symbols(Symbols, Tree), Bits), !.
decoded(Tree, Bits) = Symbols :- phrase(symbols(Symbols, Tree), Bits), !.

text(Chars) = Atom :- atom_chars(Atom, Chars).

main :-
    atom_chars(mississippi, Chars),
    ?Tree = tree(Chars),
    forall(?member(Char, sort(Chars)),
           ?format('~w ~w~n', [Char, text(encoded(Tree, [Char]))])),
    ?Bits = encoded(Tree, Chars),
    ?format('~w bits: ~w~n', [length(Bits), text(Bits)]),
    ?write(text(decoded(Tree, Bits))), nl.

% main/0 prints:
%> i 11
%> m 100
%> p 101
%> s 0
%> 21 bits: 100110011001110110111
%> mississippi
