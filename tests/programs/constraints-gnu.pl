% The same for GNU Prolog's solver.
% engines: gprolog
% flags: --target gnu
twice(X) = X * 2.
main :-
    fd_domain([X, Y], 0, 9), ?B #<=> (X #= Y + twice(1) #/\ X #># 0), ?X #=# twice(2) + Y - Y, Y = 2, write(B), nl.
%> 1
