% SWI-Prolog compiles the generated arithmetic, and loads all else as it would have.
% flags: -O --target swi
% engines: swipl
% not debugged
:- use_module(library(debug)).

double(X) = X * 2.

plain(X) :- assertion(X > 0).

checked(X) = X + 1 :- assertion(X > 0).

faulty(X) = Y :- Y is X + nothing.

triple(X) = X * 3.

% Compiled arithmetic makes no call of is/2.
inferences(Goal, Count) :- statistics(inferences, A), call(Goal), statistics(inferences, B), Count is B - A.
by_hand(X, Y) :- Y is X * 3.
has_assertion(Head) :- clause(Head, Body), sub_term(Goal, Body), nonvar(Goal), Goal = assertion(_).

main :-
    inferences(triple(2, _), Ours), inferences(by_hand(2, _), Theirs), Saved is Theirs - Ours, writeln(Saved),
    forall(member(Head, [plain(_), checked(_, _)]), (has_assertion(Head) -> writeln(kept) ; writeln(lost))),
    catch(faulty(1, _), error(type_error(Type, _), _), writeln(Type)),
    current_prolog_flag(optimise, Flag), writeln(Flag).
%? 13: nothing
%> 1
%> kept
%> kept
%> evaluable
%> false
%+ set_prolog_flag(optimise, true)
