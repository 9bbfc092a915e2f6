name(plnc).
title('Loads .pln files: Prolog with functions, lambdas, lazy data and modules').
version('0.1.0').
keywords([functions, lambdas, laziness, modules]).
