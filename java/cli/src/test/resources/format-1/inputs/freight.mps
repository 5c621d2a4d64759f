* Grain from the Farm and ore from the Mine share two ways to the Port: rail, by
* the Yard, and a barge. Trucks are dear and have no limit. A tonne of ore takes
* half the barge space of a tonne of grain. The least cost is 1085.
NAME          FREIGHT
ROWS
 N  cost
 E  g.farm
 E  g.yard
 E  g.dock
 E  g.port
 E  o.mine
 E  o.yard
 E  o.dock
 E  o.port
 L  rail
 L  barge
COLUMNS
    g.toYard  cost      2              g.farm    1
    g.toYard  g.yard    -1
    g.toDock  cost      3              g.farm    1
    g.toDock  g.dock    -1
    g.rail    cost      4              g.yard    1
    g.rail    g.port    -1             rail      1
    g.barge   cost      2              g.dock    1
    g.barge   g.port    -1             barge     1
    g.truck   cost      12             g.farm    1
    g.truck   g.port    -1
    o.toYard  cost      1              o.mine    1
    o.toYard  o.yard    -1
    o.toDock  cost      4              o.mine    1
    o.toDock  o.dock    -1
    o.rail    cost      5              o.yard    1
    o.rail    o.port    -1             rail      1
    o.barge   cost      3              o.dock    1
    o.barge   o.port    -1             barge     0.5
    o.truck   cost      15             o.mine    1
    o.truck   o.port    -1
RHS
    RHS       g.farm    70             g.port    -70
    RHS       o.mine    80             o.port    -80
    RHS       rail      60             barge     40
BOUNDS
 UP BOUND     o.toDock  50
ENDATA
