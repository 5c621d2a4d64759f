package org.sluice.io.result;

import java.util.List;
import java.util.Locale;

/** The CSV files of a stored result. Their names and columns are a promise to users. */
enum Table {
  ARCS("arc,tail,head,flow,capacity,price"),
  FLOWS("commodity,arc,flow"),
  CAPACITIES("name,load,capacity,price"),
  POTENTIALS("commodity,node,potential"),
  CYCLE("commodity,arc"),
  COLUMNS("name,value,reducedCost"),
  ROWS("name,activity,dual"),
  RAY("name,direction");

  final String header;

  Table(String header) {
    this.header = header;
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".csv";
  }

  List<String> columns() {
    return List.of(header.split(",", -1));
  }
}
