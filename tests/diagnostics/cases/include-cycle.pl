%$ plnc case.pl -o out.pl
:- include(first).
%% file first.pl
:- include(second).
%% file second.pl
:- include(first).
