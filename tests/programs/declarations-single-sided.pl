% A function clause with => would define =/2.
% engines: swipl
len([]) = 0 => true.
%! 3: bad-head =>
