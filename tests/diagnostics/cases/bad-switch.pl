:- equations(orderd).
