package org.sluice.io.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.TableCursor;

/** The CSV files of a stored result. Their names and columns are a promise to users. */
public enum Table {
  ARCS("arc,tail,head,flow,capacity,price"),
  FLOWS("commodity,arc,flow"),
  CAPACITIES("name,load,capacity,price"),
  POTENTIALS("commodity,node,potential"),
  CONSTRAINTS("name,sum,min,max,price"),
  CYCLE("commodity,arc"),
  COLUMNS("name,value,reducedCost"),
  ROWS("name,activity,dual"),
  RAY("name,direction"),
  PATHS("commodity,flow,cost,nodes,arcs"),
  COMMODITIES("commodity,origin,destination,demand,unserved"),
  CLASS_FLOWS("class,arc,flow,cost"),
  SKIMS("class,origin,destination,demand,leastCost,meanCost"),
  TRIP_PATHS("class,origin,destination,flow,cost,nodes,arcs"),
  TRIP_COMMODITIES("commodity,class,origin,destination,demand"),
  SELECTED_ARCS("selection,arc,flow"),
  SELECTED_PAIRS("selection,class,origin,destination,flow"),
  UNCONNECTED("class,origin,destination,demand"),
  CERTIFICATE("arc,price"),
  HISTORY("iteration,seconds,objective,lowerBound,gap"),
  MULTIPLIERS("row,multiplier,slack"),
  ASSIGNMENT("job,agent,value"),
  COVER("column,value"),
  WEIGHTS("feature,weight"),
  PATH("step,l1,status,objective,lowerBound,nonzeros"),
  PATH_WEIGHTS("step,feature,weight");

  static final String MISSING = "no such file, but a result of this status and instance has one";

  final String header;

  Table(String header) {
    this.header = header;
  }

  String fileName() {
    return switch (this) {
      case TRIP_PATHS -> PATHS.fileName();
      case TRIP_COMMODITIES -> COMMODITIES.fileName();
      default -> name().toLowerCase(Locale.ROOT) + ".csv";
    };
  }

  /** Opens the table in a result's folder, and verifies its header. */
  public TableCursor open(Path folder) throws IOException {
    TableCursor table = TableCursor.ofStored(existing(folder, fileName()));
    if (!String.join(",", table.columns()).equals(header)) {
      table.close();
      throw table.error("the header must be " + header);
    }
    return table;
  }

  /** A file that a result must have. */
  public static Path existing(Path folder, String name) throws FileFormatException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new FileFormatException(file, MISSING);
    }
    return file;
  }
}
