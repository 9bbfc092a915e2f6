% Known results, solutions, witnesses, catchers, closures and grammar bodies meet lazy data by its value.
% engines: swipl gprolog
:- notation(functional).
:- lazy([_|on]).
id(X) = X.
pair(X) = [X|id([2])].
plain(X) = [X, 2].
peano([]) = z.
peano([_|Xs]) = s(N) :- peano(Xs, N).
tagged(a, pair_of(Xs)) :- Xs = pair(1).
tagged(b, pair_of([1, 2])).
run(Body) --> Body.
both(Relation, X, Y) :- call(Relation, X, Y).
holds(Goal) :- call(Goal).
nothing --> [].
digit(D) --> [D].
case(variable) :- L = [1, 2], pair(1, L).
%> variable
case(lazy_result) :- L = pair(1), plain(1, L).
%> lazy_result
case(computed) :- pair(1, plain(1)), plain(1, pair(1)).
%> computed
case(backwards) :- N = s(s(z)), findall(L, peano(L, N), [[_, _]]).
%> backwards
case(maplist) :- maplist(pair, [1, 3], [[1, 2], [3, 2]]).
%> maplist
case(call) :- L = [1, 2], call(pair, 1, L).
%> call
case(rest) :- Rest = [1, 2], nothing(pair(1), Rest).
%> rest
case(equals) :- L = pair(1), call(=, L, [1, 2]), maplist(=(L), [[1, 2]]), \+ maplist(\=(L), [[1, 2]]).
%> equals
case(closure_in_variable) :- Same = (=), call(Same, pair(1), [1, 2]), both(pair, 1, [1, 2]).
%> closure_in_variable
case(goal_in_variable) :- L = pair(1), holds((L = [1, 2], \+ L \= [1, 2], length(L, 2))).
%> goal_in_variable
case(walking_closure) :- maplist(append(pair(1)), [[3]], Ls), Ls == [[1, 2, 3]].
%> walking_closure
case(solutions) :-
    L = pair(1), findall(X, member(X, [1, 2]), L), bagof(X, member(X, [1, 2]), L), setof(X, member(X, [2, 1]), L).
%> solutions
case(witness) :- findall(Ts, bagof(T, tagged(T, _), Ts), All), All == [[a, b]].
%> witness
case(bound_witness) :- W = pair_of(pair(1)), setof(T, tagged(T, W), Ts), Ts == [a, b].
%> bound_witness
case(quantified_in_variable) :- Goal =.. [(^), W, tagged(T, W)], setof(T, Goal, Ts), Ts == [a, b].
%> quantified_in_variable
case(catcher) :- L = pair(1), catch(throw(ball([1, 2])), ball(L), true).
%> catcher
case(grammar) :-
    run([1, 2], pair(1), []), run((digit(_), ([3] ; [2]), \+ [_], !), pair(1), []), run(digit(1), pair(1), [2]).
%> grammar
main :- case(Name), write(Name), nl, fail.
main.
