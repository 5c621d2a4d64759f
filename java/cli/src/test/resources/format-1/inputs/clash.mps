* 2x + 3y is at most 1, and 3x + 2y at least 6.
NAME CLASH
ROWS
 N cost
 L low
 G high
COLUMNS
 x cost 1 low 2
 x high 3
 y cost 1 low 3
 y high 2
RHS
 rhs low 1 high 6
ENDATA
