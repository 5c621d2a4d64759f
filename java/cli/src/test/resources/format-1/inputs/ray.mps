* x can grow without end, if y grows with it.
NAME RAY
ROWS
 N cost
 L first
 L second
COLUMNS
 x cost -1 first 2
 x second 1
 y first -3 second -5
RHS
 rhs first 1 second 6
ENDATA
