package org.sluice.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.io.DecimalMark;
import org.sluice.io.ReadOptions;
import org.sluice.io.text.Text;

/** Tables as people save them. In these texts a slash ends a line. */
class TableCursorTest {
  private static final List<String> CLEAN = List.of("Köln 1234.0 2.5", "b c 7.0 NaN");

  private static TableCursor open(String text, ReadOptions options) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return TableCursor.of(Text.of(Path.of("in"), new ByteArrayInputStream(bytes), options));
  }

  private static List<String> read(String text, ReadOptions options) throws IOException {
    List<String> rows = new ArrayList<>();
    try (TableCursor row = open(text.replace('/', '\n'), options)) {
      var header = new Header(row);
      int name = header.required("name");
      int size = header.required("size");
      int cost = header.required("cost");
      while (row.next()) {
        rows.add(row.name(name) + " " + row.number(size) + " " + row.number(cost));
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,size,cost/Köln,1234,2.5/b c,7,",
        "name,size,cost\rKöln,1234,2.5\r/b c,7,\r\u001a",
        "/ /COST , Name,SIZE//2.5, Köln ,1.234D3/,,/ ,\u00a0b c\u200b,7/,,/",
        "name,size,cost/Ko\u0308ln,1234,2.5/b c,7,",
        "name;size;cost/Köln;1234;2.5/b c;7;",
        "name;size;cost/Köln;1.234;2,5/b c;7;",
        "name;size;cost/Köln;1,234;2.5/b c;7;",
        "name;size;cost/Köln;1\u202f234,00;2,5/b c;7,0;",
        "name;size;cost/Köln;1'234;2.5/b c;7;",
        "name,size,cost/Köln,\"1,234\",2.5/b c,7,",
        "name,size,cost/Köln,\"1234,0\",\"2,5\"/b c,7,",
        "name\tnote\tsize\tcost/Köln\t\t1234\t2,5/b c\t\t7\t",
        "name,\tsize,\tcost/Köln,\t1234,\t2.5/b c,\t7,\t",
        "name|size|cost/Köln|1234|2.5/b c|7|",
        "\"name\";\"size\";\"cost\"/\"Köln\";\"1234\";\"2,5\"/\"b c\";\"7\";\"\"",
        "sep=;/name;size;cost/Köln;1234;2,5/b c;7;",
        "name,size,cost,/Köln,1234,2.5,/b c,7,,",
        "name,size,cost,uses/Köln,1234,2.5,a;b/b c,7,,c;d",
        "Plan for March//name,size,cost/Köln,1234,2.5/b c,7,",
        "Plan, March;;/Rows;2;/;;/name;size;cost/Köln;1234;2,5/b c;7;",
        "# made by a, b, c/name,size,cost/Köln,1234,2.5/b c,7,",
        "What,How much,/name,size,cost/Köln,1234,2.5/b c,7,",
        "#id,name,size,cost/1,Köln,1234,2.5/2,b c,7,",
        "id,name,size [t],Cost (EUR)/#1,Köln,1234,2.5/# a remark/#2,b c,7,/# the end, at last",
        "name,\"si/ze\",cost/Köln,1234,2.5/b c,7,"
      })
  void anOrdinaryTableReadsAsTheCleanOne(String text) throws IOException {
    assertThat(read(text, ReadOptions.defaults())).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          name;size;cost/a;5;1/b;1.234;2     ! 3: '1.234' is 1.234 with a decimal point and 1234 with
          name;size;cost/a;1,234;2           ! 2: '1,234' is 1234 with a decimal point and 1.234 with
          name,size,cost/a,"1,234",2         ! 2: '1,234' is 1234 with a decimal point
          name;size;cost/1.5;1.234;2         ! 2: '1.234' is 1.234 with a decimal point
          name;size;cost/a;1.5;2/b;1,5;2     ! 3: '1,5' does not go with '1.5' on line 2
          name,size,cost/a,1.234,"2,5"       ! 2: '2,5' does not go with '1.234' on line 2
          name,size,cost/a,1,2,5             ! 2: expected 3 fields ('name,size,cost'), found 4; a number
          name,size,cost/a,1,2/b,1           ! 3: expected 3 fields
          name,size,cost/,t,EUR/a,1,2        ! 2: the name is ''
          name,size,cost/#a,1,2/b,1,2        ! 2: the row starts with #
          name,size,cost/# a,1,2             ! 2: the row starts with #
          name,size,cost/a,1 t,2             ! 2: the size is '1 t'
          name,size,cost/a\033b,1,2          ! 2: the name is 'a<U+001B>b'
          a,1,2/name,size,cost/b,1,2         ! 1: there is no name column
          """)
  void aDoubtIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text, ReadOptions.defaults()))
        .hasMessageStartingWith("in:" + message);
  }

  @Test
  void aStatedMarkSettlesADoubt() throws IOException {
    String text = "name;size;cost/a;1.234;1,000";
    assertThat(read(text, ReadOptions.defaults().withDecimalMark(DecimalMark.COMMA)))
        .containsExactly("a 1234.0 1.0");
    assertThat(read(text, ReadOptions.defaults().withDecimalMark(DecimalMark.POINT)))
        .containsExactly("a 1.234 1000.0");
  }

  @Test
  void aMarkThatShowsOnlyFarDownStillCounts() throws IOException {
    String start = "name;size;cost/" + "a;1.234;1/".repeat(200);
    assertThat(read(start + "b;0.5;1", ReadOptions.defaults())).startsWith("a 1.234 1.0");
    assertThatThrownBy(() -> read(start + "b;0,5;1", ReadOptions.defaults()))
        .hasMessageStartingWith("in:202: '0,5' does not go with '1.234' on line 2");
  }

  @Test
  void noWrittenNameStartsAFormulaAndEachReadsBack() throws IOException {
    var random = new Random(1);
    String letters = "=+-@';\t ,\"a1";
    List<String> names = new ArrayList<>();
    var text = new StringWriter();
    var out = new CsvWriter(text, "number,name");
    for (int trial = 0; trial < 5000; trial++) {
      var name = new StringBuilder();
      random
          .ints(1 + random.nextInt(5), 0, letters.length())
          .forEach(at -> name.append(letters.charAt(at)));
      names.add(name.toString());
      out.name("1").name(name.toString()).endRow();
    }
    out.flush();
    for (CSVRecord row : CSVFormat.RFC4180.parse(new java.io.StringReader(text.toString()))) {
      if (!row.get(1).matches("[-+]1+")) {
        assertThat(row.get(1)).doesNotContainPattern("(^|[;\t])\\s*[-=+@]");
      }
    }
    try (TableCursor row = open(text.toString(), ReadOptions.defaults())) {
      for (String name : names) {
        assertThat(row.next()).isTrue();
        assertThat(row.text(1)).isEqualTo(name);
      }
    }
  }
}
