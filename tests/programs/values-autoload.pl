% What `@` gives does not depend on what has been autoloaded.
% engines: swipl
at(F, X) = F @ X.
main :- ?write(at(sum_list, [1])), sum_list([], _), ?write(at(sum_list, [1])), ?write(sum_list @ [1]), nl.
%> sum_list([1])sum_list([1])sum_list([1])
