package org.sluice.io.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.sluice.flow.Network;
import org.sluice.io.table.CsvWriter;
import org.sluice.io.table.Rows;

/** The rows of each table for an answer. Writing and checking both go through here. */
public abstract class Tabulation {
  private final Network network;
  private final double[] prices;

  protected Tabulation(Network network, double[] prices) {
    this.network = network;
    this.prices = prices;
  }

  /** The tables that the answer has. */
  protected abstract Set<Table> tables();

  protected abstract void emit(Table table, Rows rows) throws IOException;

  /** Writes what is not a table, such as {@link ResultFolder#START}. */
  protected void writeOtherFiles(Path folder) throws IOException {}

  /** Says which tables a user might expect, and will not find. */
  public List<String> omissions() {
    return List.of();
  }

  /** Writes a table as CSV, and leaves the stream open. */
  final void write(Table table, OutputStream out) throws IOException {
    var text = new OutputStreamWriter(out, UTF_8);
    var rows = new CsvWriter(text, table.header);
    emit(table, rows);
    rows.flush();
    text.flush();
  }

  /** Emits {@link Table#ARCS}, given the total flow on each. */
  protected final void arcs(double[] totals, Rows rows) throws IOException {
    for (int arc = 0; arc < totals.length; arc++) {
      rows.name(network.arcName(arc))
          .name(network.nodeName(network.tail(arc)))
          .name(network.nodeName(network.head(arc)))
          .number(totals[arc]);
      int joint = network.jointCapacityOf(arc);
      if (joint == Network.NONE) {
        ownLimit(arc, rows);
      } else {
        rows.number(network.capacity(joint)).number(prices[joint]);
      }
      rows.endRow();
    }
  }

  /** Emits the capacity and price of an arc that has no joint capacity. */
  protected void ownLimit(int arc, Rows rows) throws IOException {
    rows.number(Double.POSITIVE_INFINITY).number(0);
  }

  /** Emits {@link Table#CAPACITIES}, given the load of each. */
  protected final void capacities(double[] loads, Rows rows) throws IOException {
    for (int joint = 0; joint < loads.length; joint++) {
      rows.name(network.jointCapacityName(joint)).number(loads[joint]);
      rows.number(network.capacity(joint)).number(prices[joint]).endRow();
    }
  }
}
