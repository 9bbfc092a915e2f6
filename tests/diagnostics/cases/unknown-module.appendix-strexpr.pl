%$ plnc case.pl -o out.pl
structure Shop = struct structure Stock = struct end. end.
functor Empty() = struct end.
structure Name = Shpo.
structure PathStart = Shpo/Stock.
structure PathEnd = Shop/Stokc.
structure Functor = Emtpy().
