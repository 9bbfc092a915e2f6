% Tokeniser, parser and interpreter for a small language (fnprolog, grammar rules).
:- notation(fnprolog).
:- use_module(library(prelude)).
:- use_module(library(plnc/lists)).
:- use_module(library(plnc/containers)).

structure Env = Map(Standard).

digit(C) :- C >= 0'0, C =< 0'9.
letter(C) :- C >= 0'a, C =< 0'z.
keyword(K) :- memberchk(K, [while, do, od, if, then, else, fi, print]).

tokens(Ts) --> [32], !, tokens(Ts).
tokens([T|Ts]) --> token(T), !, tokens(Ts).
tokens([]) --> [].

token(num(?foldl(fun(A, D, A * 10 + D - 48), 0, [C|Cs]))) --> [C], { digit(C) }, span(digit, Cs).
token(?word(~atom_codes(~, [C|Cs]))) --> [C], { letter(C) }, span(letter, Cs).
token(assign) --> [0':, 0'=].
token(sym(?char_of(C))) --> [C], { memberchk(C, ~atom_codes(*'+-*/%()<=;')) }.

span(P, [C|Cs]) --> [C], { call(P, C) }, !, span(P, Cs).
span(_, []) --> [].

char_of(C) = ~char_code(~, C).
word(W) = kw(W) :- keyword(W), !.
word(W) = id(W).

block([S|Ss]) --> stmt(S), ( [sym(;)] -> block(Ss) ; { Ss = [] } ).

stmt(set(X, E)) --> [id(X), assign], expr(E).
stmt(print(E)) --> [kw(print)], expr(E).
stmt(while(C, B)) --> [kw(while)], cond(C), [kw(do)], block(B), [kw(od)].
stmt(if(C, A, B)) --> [kw(if)], cond(C), [kw(then)], block(A), [kw(else)], block(B), [kw(fi)].

cond(cmp(Op, A, B)) --> expr(A), [sym(Op)], { memberchk(Op, [<, =]) }, expr(B).

expr(E) --> term(T), more_terms(T, E).
more_terms(L, E) --> [sym(Op)], { memberchk(Op, [+, -]) }, !, term(R), more_terms(bin(Op, L, R), E).
more_terms(E, E) --> [].
term(E) --> factor(F), more_factors(F, E).
more_factors(L, E) --> [sym(Op)], { memberchk(Op, [*, /, '%']) }, !, factor(R), more_factors(bin(Op, L, R), E).
more_factors(E, E) --> [].
factor(num(N)) --> [num(N)].
factor(var(X)) --> [id(X)].
factor(E) --> [sym('(')], expr(E), [sym(')')].

:- equations(ordered).

lex(Text) = Ts :- phrase(tokens(Ts), ~atom_codes(Text)).
lex(Text) = ?throw(lexical(Text)).

parse(Ts) = B :- phrase(block(B), Ts).
parse(Ts) = ?throw(syntax(Ts)).

value(num(N), _) = N.
value(var(X), E) = ?Env/get(X, E) :- Env/has(X, E).
value(var(X), _) = ?throw(unbound(X)).
value(bin(Op, A, B), E) = ?arith(Op, value(A, E), value(B, E)).

arith(+, A, B) = ?A + B.
arith(-, A, B) = ?A - B.
arith(*, A, B) = ?A * B.
arith(/, A, B) = ?A // B.
arith('%', A, B) = ?A mod B.

holds(cmp(<, A, B), E) :- ?value(A, E) < ?value(B, E).
holds(cmp(=, A, B), E) :- ?value(A, E) =:= ?value(B, E).

exec(st(E, Out), set(X, V)) = st(?Env/put(X, value(V, E), E), Out).
exec(st(E, Out), print(V)) = st(E, [?value(V, E)|Out]).
exec(st(E, Out), if(C, A, B)) = ?foldl(*exec, *st(E, Out), { holds(C, E) -> A ; B }).
exec(st(E, Out), while(C, B)) = ?exec(foldl(*exec, *st(E, Out), B), *while(C, B)) :- holds(C, E).
exec(S, while(_, _)) = S.

run(Text) = ?reverse(Out) :- st(_, Out) = ?foldl(*exec, *st(?Env/empty, []), parse(lex(Text))).

names(Text) = ?sort([X || id(X) <- lex(Text)]).

sample('n := 5; f := 1; while 0 < n do f := f * n; n := n - 1 od; print f').
sample('n := 6; while 1 < n do if n % 2 = 0 then n := n / 2 else n := 3 * n + 1 fi; print n od').
sample('print (1 + 2) * 30 - 4').
sample('print y').
sample('print +').

main :-
    forall(sample(S),
           ( catch(( write(?run(S)), write(' '), write(?names(S)) ), Err, write(Err)), nl )),
    write(?all(*digit, atom_codes(*'123'))), nl.

%> [120] [f,n]
%> [3,10,5,16,8,4,2,1] [n]
%> [86] []
%> unbound(y)
%> syntax([kw(print),sym(+)])
%> true
