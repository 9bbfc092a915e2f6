% f//n and the names of a structure work in SWI-Prolog's declarations.
% engines: swipl
:- det(root//1).
:- thread_local(local//1).
:- public(root//1).
:- volatile(local//1).
:- module_transparent(here//1).
:- dynamic([stock//1], [incremental(true)]).
root(X) = sqrt(X) :- X > 0.
here(_) = here.
stock(a) = 1.
structure Graph = struct
    :- table cost(_, lattice(least//2)), best(_, po(better/2)), cheap(_, lattice(least)).
    :- thread_local(visited/1).
    least(A, B) = min(A, B).
    better(A, B) :- A < B.
    cost(1) = 5.
    cost(1) = 3.
    cheap(1) = 5.
    cheap(1) = 2.
    best(1) = 4.
    best(1) = 7.
    unit(X) = 1 :- X > 0, \+ visited(X).
end.
:- det(Graph/unit//1).
strict(Goal) :- catch(Goal, error(determinism_error(_, _, _, _), _), true).
main :-
    strict(root(0, _)), strict(Graph/unit(0, _)), ?findall(local(a)) == [],
    predicate_property(local(_, _), thread_local), predicate_property(here(_, _), transparent),
    predicate_property(stock(_, _), incremental), later(1, Later),
    ?write([findall(Graph/cost(1)), findall(Graph/cheap(1)), length(findall(Graph/best(1))), Later]), nl.
:- use_module(extra).
:- use_module(back, except([sq//1, last//1])).
%> [[3],[2],1,2]
%+ except([sq/2,
%% unit extra.pl
:- module(extra, []).
:- export(later//1).
later(X) = X + 1.
%% unit back.pl
:- module(back, [sq//1, last//1]).
sq(X) = X * X.
last(_) = back.
