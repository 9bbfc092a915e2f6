% Calls stay inside goal arguments, and their temporaries never split the answers of bagof/3 and setof/3.
next(X) = X + 1.
bit(_) = 0.
bit(_) = 1.
item(a, 1).
item(b, 2).
item(a, 3).
case(grouped, X) :- ?bagof(next(N), item(K, N), Ns), X = K-Ns.
%> grouped: a-[2,4]
%> grouped: b-[3]
case(existential, X) :- ?setof(next(N), K^item(K, N), X).
%> existential: [2,3,4]
case(choice, X) :- ?bagof(Y, Y = bit(a) + bit(b), X).
%> choice: [0,1,1,2]
case(nested, X) :- ?bagof(Ns, Q^(Q = next(1), bagof(N, member(N, [Q, next(Q)]), Ns)), X).
%> nested: [[2,3]]
case(lambda, X) :- ?setof(Y, K^N^(item(K, N), Y = apply(fun(A, proj(B, B is A * N)), 2)), X).
%> lambda: [2,4,6]
case(negation, X) :- ( ?(\+ bit(a) = 1) -> X = absent ; X = present ).
%> negation: present
case(once, X) :- ?once(X = bit(a)).
%> once: 0
case(recovery, X) :- ?catch(throw(^bad(next(1))), ^bad(N), X = next(N)).
%> recovery: 3
case(variable, X) :- G = (X = next(1)), ?G.
%> variable: 2
main :- case(Name, X), write(Name), write(': '), write(X), nl, fail.
main.
