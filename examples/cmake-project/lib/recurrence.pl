% The endless list that starts with A and B, in which F gives each item from the two before it.
recurrence(F, A, B) = [A|recurrence(F, B, apply(F, A, B))].
