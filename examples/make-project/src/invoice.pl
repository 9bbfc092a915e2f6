:- include(money).

item(tea, 3, 250).
item(scones, 2, 375).

total([]) = 0.
total([Amount|Amounts]) = Amount + total(Amounts).

line_amount(Name) = Count * Price :- item(Name, Count, Price).

main :-
    ?(Net = total(findall(line_amount(_)))),
    write(net(Net)), nl,
    ?write(^gross(with_tax(Net))), nl.
