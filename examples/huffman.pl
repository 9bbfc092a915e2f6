% Huffman coding, in the default notation: functions where data flows one way, predicates where it does not.

:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- equations(ordered).

fun leaf:1, fork:2.

% A weight and a tree for each symbol.
leaves(Symbols) = [(length(Copies), leaf(Symbol)) || (Symbol, Copies) <- groupBy(id, Symbols)].

% Joins the two lightest trees until one is left.
joined([(_, Tree)]) = Tree.
joined([(W1, Left), (W2, Right)|Trees]) = joined(sortOn(fst, [(W1 + W2, fork(Left, Right))|Trees])).

tree(Symbols) = joined(sortOn(fst, leaves(Symbols))).

% One grammar both writes and reads the bits.
symbols([], _) --> [].
symbols([Symbol|Symbols], Tree) --> path(Tree, Symbol), symbols(Symbols, Tree).

path(leaf(Symbol), Symbol) --> [].
path(fork(Left, _), Symbol) --> ['0'], path(Left, Symbol).
path(fork(_, Right), Symbol) --> ['1'], path(Right, Symbol).

encoded(Tree, Symbols) = Bits :- phrase(symbols(Symbols, Tree), Bits).
decoded(Tree, Bits) = Symbols :- phrase(symbols(Symbols, Tree), Bits).

text(Chars) = ~atom_chars(~, Chars).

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
