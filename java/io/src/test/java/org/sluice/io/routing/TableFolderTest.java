package org.sluice.io.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;
import org.sluice.io.FlowFiles;

class TableFolderTest {
  @TempDir Path folder;

  private RoutingProblem readWith(String table, String lines) throws IOException {
    Fixtures.write(folder.resolve("arcs.csv"), "tail,head,cost,capacity|a,b,2,7");
    Fixtures.write(folder.resolve("demands.csv"), "origin,destination,demand|a,b,3");
    Fixtures.write(folder.resolve(table), lines);
    return FlowFiles.readRouting(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Capacity,TO,Unit Cost,From|7,b,2,a",
        "\uFEFFsource, target, weight, cap\r|\r| a , \"b\" , 2e0 , 7.0\r|,,,\r",
        "from,to,cost,capacity,length,directed|a,b,2,7,99,TRUE",
        "name,id,from,to,cost,capacity,#weight|High Street,1,a,b,2,7,5"
      })
  void columnsGoByAnyOfTheirTitles(String arcs) throws IOException {
    assertThat(Fixtures.arcs(readWith("arcs.csv", arcs))).containsExactly("1: a>b 2 in 1=7");
  }

  @Test
  void aMissingCostIsZeroAndAnEmptyCapacityIsNone() throws IOException {
    assertThat(Fixtures.arcs(readWith("arcs.csv", "from,to,capacity,note|a,b,,x|a,b,0,y")))
        .containsExactly("1: a>b 0", "2: a>b 0 in 2=0");
  }

  @Test
  void linksPricesAndClosedNodesAreReadAndWritten(@TempDir Path copy) throws IOException {
    Fixtures.write(
        folder.resolve("Arcs.CSV"),
        "id,from,to,cost,capacity,undirected|x,a,\"b,c\",1,5,yes|y,d,a,2,,");
    Fixtures.write(
        folder.resolve("demands.csv"), "name,from,to,amount,unserved price|k,d,a,1,|m,a,d,2,9");
    Fixtures.write(folder.resolve("nodes.csv"), "node,through,x|a,no,0|d,,1|unused,yes,2");
    FlowFiles.write(FlowFiles.readRouting(folder), copy);
    for (Path tables : new Path[] {folder, copy}) {
      RoutingProblem problem = FlowFiles.readRouting(tables);
      assertThat(Fixtures.arcs(problem))
          .containsExactly("x: a>b,c 1 in x=5", "x reversed: b,c>a 1 in x=5", "y: d>a 2");
      assertThat(Fixtures.demands(problem)).containsExactly("k: d>a 1", "m: a>d 2 or 9");
      assertThat(problem.allowsThrough(problem.node("a"))).isFalse();
      assertThat(problem.allowsThrough(problem.node("d"))).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "arcs.csv! from,cost|a,1! 1: there is no head column",
        "arcs.csv! from,to,km|a,b,1! 1: there is neither a cost nor a capacity column",
        "arcs.csv! from,to,cost,capcity|a,b,1,1! 1: the column 'capcity' is unknown",
        "arcs.csv! from,to,cost,cap,two-way|a,b,1,1,1! 1: the column 'two-way' is unknown",
        "arcs.csv! from,to,cost,cap,commodity|a,b,1,1,1! 1: arcs have no lower bounds or terms",
        "arcs.csv! from,source,to,cost|a,a,b,1! 1: both 'from' and 'source' could be the tail",
        "arcs.csv! id,from,to,cost|x,a,b,1||x,b,a,1! 4: the arc 'x' is on line 2 already",
        "arcs.csv! from,to,cost|a,b,1|B,a,1! 3: the from is 'B', but must be spelled as 'b'",
        "arcs.csv! from,to,cost|a,b,1|b.,a,1! 3: the from is 'b.', but must be spelled as 'b'",
        "arcs.csv! from,to,cost|1,2,1|2.0,1,1! 3: the from is '2.0', but must be spelled as '2'",
        "arcs.csv! from,to,cost|1e+05,2,1|100000,2,1! 3: the from is '100000', but must be spelled as",
        "arcs.csv! from,to,€,capacity|a,b,1,1! 1: the column '€' is unknown",
        "arcs.csv! from,to,cost,|a,b,1,1! 1: the column number 4, with no title, is unknown",
        "arcs.csv! from,to,cost,cap,cost_oil|a,b,1,1,1! 1: the column 'cost_oil' is unknown",
        "arcs.csv! from,to,cost,cap,min|a,b,1,1,1! 1: arcs have no lower bounds",
        "arcs.csv! from,to,cost|a,b,1,5! 2: expected 3 fields",
        "arcs.csv! from,to,cost|a,b,! 2: the cost is ''",
        "arcs.csv! from,to,cost|a,,1! 2: the to is '', but must be a name",
        "arcs.csv! from,to,cost|\"a,b,1! 2: a quote in this row is not closed",
        "arcs.csv! from,to,capacity|a,b,-1! 2: the capacity is '-1'",
        "arcs.csv! from,to,cost,directed|a,b,1,both! 2: the directed is 'both'",
        "demands.csv! from,to,demand|a,B,1! 2: the to is 'B', but must be the tail or head of an arc, such as 'b'",
        "demands.csv! from,to,demand|a,b,NaN! 2: the demand is 'NaN'",
        "demands.csv! from,to,demand,price|a,b,1,1! 1: the column 'price' is unknown",
        "demands.csv! id,from,to,demand|k,a,b,1|k,b,a,1! 3: the commodity 'k' is on line 2",
        "nodes.csv! node,zone|a,1! 1: there is no through column",
        "nodes.csv! node,through|z,no! 2: the node is 'z'"
      })
  void aFaultIsNamedWithItsLine(String table, String lines, String message) {
    assertThatThrownBy(() -> readWith(table, lines))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(table + ":" + message);
  }

  @Test
  void aFolderWithOtherFilesIsNotWrittenTo() throws IOException {
    RoutingProblem problem = readWith("summary.json", "{}");
    assertThatThrownBy(() -> FlowFiles.write(problem, folder)).hasMessageContaining("summary.json");
    assertThat(folder.resolve("nodes.csv")).doesNotExist();
  }
}
