% Amounts are in cents.

percent(Rate, Amount) = (Amount * Rate + 50) // 100.

with_tax(Amount) = Amount + percent(20, Amount).
