* Two sawmills turn logs into boards, beams and chips. Each has its own saw and kiln.
* They share one forest, and the market for beams.
NAME          MILLS
OBJSENSE
    MAX
ROWS
 N  profit
 L  north_saw
 L  north_kiln
 E  north_waste
 L  south_saw
 L  south_kiln
 E  south_waste
 L  logs
 G  beams
COLUMNS
    north_boards  profit       40    north_saw    2
    north_boards  north_kiln   3     north_waste  0.3
    north_boards  logs         1.3
    north_beams   profit       25    north_saw    1
    north_beams   north_kiln   1     north_waste  0.1
    north_beams   logs         1.1   beams        1
    north_chips   profit       5     north_waste  -1
    south_boards  profit       45    south_saw    3
    south_boards  south_kiln   2     south_waste  0.4
    south_boards  logs         1.4
    south_beams   profit       20    south_saw    1
    south_beams   south_kiln   2     south_waste  0.2
    south_beams   logs         1.2   beams        1
    south_chips   profit       4     south_waste  -1
RHS
    RHS           north_saw    100   north_kiln   120
    RHS           south_saw    90    south_kiln   100
    RHS           logs         110   beams        20
RANGES
    RANGE         beams        25
ENDATA
