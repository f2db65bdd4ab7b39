package org.clipogd.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.clipogd.internal.intake.PopulationIntake;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.layout.ColumnRequest;
import org.clipogd.internal.table.layout.ReadOptions;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableReaderTest {
  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** How to read a table of potential outcomes. */
  record Options(String y1, String y0, String sheet, char mark, boolean drop) {}

  private static Options reading(String y1, String y0, char mark, boolean drop) {
    return new Options(y1, y0, null, mark, drop);
  }

  static PopulationIntake read(InputStream in, Options options) {
    List<ColumnRequest> columns =
        List.of(
            ColumnRequest.of(Role.TREATED_OUTCOME, "y1", options.y1),
            ColumnRequest.of(Role.CONTROL_OUTCOME, "y0", options.y0));
    ReadOptions reading =
        new ReadOptions(
            columns, options.sheet, options.mark, false, name -> Optional.empty(), false);
    try {
      return new TableFile("-")
          .read(reading, in, table -> PopulationIntake.of(table, options.drop));
    } catch (BadInput e) {
      throw new BadInput(Text.of("%s", Vocabulary.COMMAND_LINE.spell(e.message())));
    }
  }

  private static PopulationIntake read(byte[] bytes, Options options) {
    return read(new ByteArrayInputStream(bytes), options);
  }

  /** A ~ stands for a line's end. */
  private static PopulationIntake read(String text, Options options) {
    return read(text.replace('~', '\n').getBytes(UTF_8), options);
  }

  private static PopulationIntake read(String text) {
    return read(text, reading(null, null, (char) 0, false));
  }

  static double[][] arrays(PopulationIntake table) {
    int size = (int) table.population().defaultRounds();
    double[][] columns = new double[2][size];
    table
        .population()
        .forEach(
            size,
            unit -> {
              columns[0][(int) unit.number() - 1] = unit.y1();
              columns[1][(int) unit.number() - 1] = unit.y0();
            });
    return columns;
  }

  private static String flat(PopulationIntake table) {
    return Stream.of(arrays(table))
        .flatMapToDouble(Arrays::stream)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              y1,y0~1.234,2                         | 1.234 2.0
          ` "y1", "y0"~ "0,5" , "2"`            | 0.5 2.0
              y1,y0~"1,234",2~3,0.5                 | 1234.0 3.0 2.0 0.5
              y1;y0~1,234;2~3;0,5                   | 1.234 3.0 2.0 0.5
              y1;y0~1.234;2~3;0,5                   | 1234.0 3.0 2.0 0.5
              y1;y0~-1.234.567,5;1 000              | -1234567.5 1000.0
              y1,y0~"1,234,567",(2.5)               | 1234567.0 -2.5
              sep=;~y1;y0;~1;2;                     | 1.0 2.0
              `# y1 y0~1e0 2E+1`                    | 1.0 20.0
              id,y1,y0~#1,1,2~# done~#2,3,4         | 1.0 3.0 2.0 4.0
              y1,y0,note~1,2,"two~lines, of, text"  | 1.0 2.0
              `   y1  y0~0   1   2~1   3   4`       | 1.0 3.0 2.0 4.0
          """)
  void readsTheRightValues(String text, String values) {
    assertThat(flat(read(text))).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.5,0.25~0.75,0.5               | no header: line 1 holds '0.5', '0.25' | --y1 1 --y0 2
          y1,treated,y0~1,2,3             | 'y1' (column 1) and 'treated'         | --y1
          y1,y0,y0~1,2,3                  | more than one candidate               | --y0
          a;b~1;2                         | names 'a', 'b'                        | --y1
          y1,y0~"1,234",2                 | '1,234' could be                      | --decimal
          y1;y0~1.234;2                   | '1.234' could be                      | --decimal
          y1;y0~0.5;0,5                   | mixes decimal points                  | one way
          y1,y0~1,2~3,NA                  | line 3, column 2 ('y0'): 'NA'         | --drop-missing
          y1,y0~.,2~1,2                   | line 2, column 1                      | --drop-missing
          y1,y0~1,2~~3,                   | line 4, column 2                      | --drop-missing
          y1,y0~1,2~#N/A,2                | line 3, column 1                      | --drop-missing
          y1,y0~1,0x10~1,2                | is not a number                       | --drop-missing
          y1,y0~1,2d~1,2                  | is not a number                       | --drop-missing
          y1,y0~1,1e51                    | limit of 1e50                         | Rescale
          y1,y0~0,5,0,25                  | 4 cells where 2                       | quotes
          id y1 y0 w~1 2 3 4~2 3 4        | line 3 has 3 cells                    | NA
          y1,y0,note~1,2,"open~3,4,x      | swallows the rows                     | Close
          1,2~y1,y0~3,4                   | line 1 looks like data                | Move the header
          id,y1,y0~a,1,2~Total,1,2        | looks like a summary                  | Remove
          y1,y0                           | no rows                               | Add
          """)
  void refusesWhereItWouldHaveToGuess(String text, String cause, String remedy) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(cause, remedy);
  }

  @Test
  void theNamedFlagsSettleIt() {
    assertThat(flat(read("9,1,2~8,3,4", reading("2", "3", (char) 0, false))))
        .isEqualTo("1.0 3.0 2.0 4.0");
    assertThat(flat(read("A title~a,b~1,2", reading("2", "1", (char) 0, false))))
        .isEqualTo("2.0 1.0");
    assertThat(flat(read(",0,1~0,5,6", reading("1", "0", (char) 0, false)))).isEqualTo("6.0 5.0");
    assertThat(flat(read("y1,treated,y0~1,2,3", reading("Treated", null, (char) 0, false))))
        .isEqualTo("2.0 3.0");
    assertThat(flat(read("y1;y0~1,234;2", reading(null, null, ',', false)))).isEqualTo("1.234 2.0");
    assertThat(flat(read("y1;y0~1,234;2", reading(null, null, '.', false))))
        .isEqualTo("1234.0 2.0");
  }

  @Test
  void droppedRowsAreCountedEvenTheFirstOfAHeadlessFile() {
    PopulationIntake table = read("y1,y0~1,NA~2,3~,4~x,5", reading(null, null, (char) 0, true));
    assertThat(flat(table)).isEqualTo("2.0 3.0");
    assertThat(Text.texts(table.warnings()))
        .singleElement()
        .asString()
        .contains("Dropped 3 rows", "line 2");
    for (String first : List.of("NA,1", ",1")) {
      assertThat(read(first + "~2,3", reading("1", "2", (char) 0, true)).warnings())
          .singleElement()
          .asString()
          .contains("Dropped 1 row");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3c73746174615f6474613e, .dta, export delimited",
    "72020100, .dta, export delimited",
    "580a000000030004, .rds, write.csv",
    "d0cf11e0a1b11ae1, .xls, Save As",
    "5041523115, .parquet, to_csv",
    "504b03040000, zip, Unpack",
    "0102030405, not a text table, Export"
  })
  void foreignFilesAreNamedPackedOrNot(String hex, String name, String export) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(hex);
    for (byte[] file : List.of(bytes, gzip(bytes))) {
      assertThatThrownBy(() -> read(file, reading(null, null, (char) 0, false)))
          .hasMessageContainingAll(name, export);
    }
  }

  @Test
  void aLongFileKeepsItsOrderAndItsLateFaults() {
    String rows =
        IntStream.range(0, 200_000)
            .mapToObj(i -> i + ",1~")
            .collect(Collectors.joining("", "y1,y0~", ""));
    assertThat(arrays(read(rows))[0])
        .isEqualTo(IntStream.range(0, 200_000).asDoubleStream().toArray());
    assertThatThrownBy(() -> read(rows + "NA,1")).hasMessageContaining("line 200002");
    assertThatThrownBy(() -> read(rows + "7".repeat(1 << 21)))
        .hasMessageContainingAll("line 200002", "1 MiB");
  }

  @Test
  void aCutGzipAndAnEndlessLineAreRefused() throws IOException {
    byte[] packed =
        gzip(
            ("y1,y0\n"
                    + new Random(1)
                        .ints(50_000)
                        .mapToObj(i -> i + ",1\n")
                        .collect(Collectors.joining()))
                .getBytes(UTF_8));
    assertThatThrownBy(
            () ->
                read(
                    Arrays.copyOf(packed, packed.length - 99),
                    reading(null, null, (char) 0, false)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read("y1,y0~" + "1,2~".repeat(9000) + "7".repeat(1 << 21)))
        .hasMessageContainingAll("line 9002", "1 MiB");
  }

  @Test
  void sheetsAreChosenByName() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      for (String name : List.of("Pilot", "Main")) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "y1");
        sheet.value(0, 1, "y0");
        sheet.value(1, 0, name.length());
        sheet.value(1, 1, 1.234);
      }
    }
    Function<String, PopulationIntake> sheet =
        name -> read(bytes.toByteArray(), new Options(null, null, name, ',', false));
    assertThat(flat(sheet.apply("main")))
        .as("--decimal is about text, and a stored number has no mark")
        .isEqualTo("4.0 1.234");
    assertThatThrownBy(() -> sheet.apply(null))
        .hasMessageContainingAll("--sheet", "'Pilot', 'Main'");
    assertThatThrownBy(() -> sheet.apply("Other")).hasMessageContaining("no sheet 'Other'");
  }
}
