%$ plnc case.pl -o out.pl
shape(square).
constructor(Name, 1) :- shape(Name).
unit(_) = square(1).
