%$ plnc case.pl -o out.pl
greeting('don't').
farewell("bye).
