% Every path between opposite corners of the open 6x6 board, one answer set each.
% The board has moves to spare and no special neurons, so no counter is encoded.
% This is faster than growing the path from START, and than clingo's #edge acyclicity check.
cell((1..6, 1..6)).
start((1, 1)).
end((6, 6)).
edge((X, Y), (V, W)) :- cell((X, Y)), cell((V, W)), |X - V| + |Y - W| = 1.

{ link(C, D) : edge(C, D), not start(D) } 1 :- cell(C), not end(C).
:- cell(D), 2 { link(C, D) : edge(C, D) }.

entered(D) :- link(_, D).
left(C) :- link(C, _).
:- entered(C), not left(C), not end(C).
:- left(C), not entered(C), not start(C).
:- start(C), not left(C).
:- end(C), not entered(C).

reached(C) :- start(C).
reached(D) :- reached(C), link(C, D).
:- entered(C), not reached(C).

#show link/2.
