%$ plnc case.pl -o out.pl
area(Width, Height) = Width * Heigth.
