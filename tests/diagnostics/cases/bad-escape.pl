%$ plnc case.pl -o out.pl
folder('C:\projects').
letter('\u41').
