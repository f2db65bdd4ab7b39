package org.clipogd.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clipogd.internal.message.BadInput;
import org.dhatim.fastexcel.Worksheet;

/** Any table reads back the same, however it was saved. */
class SeparatorTest {

  private static List<double[]> read(byte[] bytes) {
    TableReaderTest.Options plain = new TableReaderTest.Options(null, null, null, (char) 0, false);
    return List.of(
        TableReaderTest.arrays(TableReaderTest.read(new ByteArrayInputStream(bytes), plain)));
  }

  @SafeVarargs
  private static <T> T any(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The first value settles the decimal mark; many others could be read both ways. */
  private static double[] column(Random random, int rows) {
    double[] values = new double[rows];
    Arrays.setAll(
        values,
        i ->
            any(
                random,
                random.nextGaussian(),
                random.nextInt(99_999) / 1000.0,
                (double) random.nextInt(9),
                random.nextGaussian() * 1e-9));
    values[0] = 0.25;
    return values;
  }

  private static byte[] save(Random random, double[] y1, double[] y0) throws IOException {
    String separator = any(random, ",", ";", "\t", "|", "   ");
    boolean aligned = separator.isBlank() && !separator.equals("\t");
    boolean commas = random.nextBoolean();
    boolean quoted = random.nextBoolean() || (commas && separator.equals(","));
    String padding = any(random, "", "", " ");
    String encoding = any(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    boolean unicode = encoding.startsWith("UTF");
    String minus = unicode ? any(random, "-", "−") : any(random, "-", "–");
    UnaryOperator<String> cell = text -> padding + (quoted ? '"' + text + '"' : text) + padding;
    DoubleFunction<String> number =
        value ->
            cell.apply(Double.toString(value).replace(".", commas ? "," : ".").replace("-", minus));
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2).subList(0, 2 + random.nextInt(2)));
    Collections.shuffle(order, random);
    Function<List<String>, String> join =
        cells -> order.stream().map(cells::get).collect(Collectors.joining(separator));
    boolean rowNames = random.nextBoolean();

    List<String> lines =
        new ArrayList<>(
            any(
                random,
                List.<String>of(),
                List.of("Treatment and control outcomes", ""),
                List.of("# y1, y0; 2024", "# café")));
    lines.add(
        (rowNames ? any(random, "\"\"" + separator, "") : "")
            + join.apply(
                Stream.of(
                        any(random, "y1", "Y(1)", "y_1", "Treated", "TREATMENT"),
                        any(random, "y0", "Y(0)", "y_0", "Control"),
                        "note")
                    .map(cell)
                    .toList()));
    for (int i = 0; i < y1.length; i++) {
      String note = any(random, "Zoë", "7", aligned ? "\"a b\"" : "\"a, \"\"b\"\"; c\"");
      lines.add(
          (rowNames ? cell.apply("" + (i + 1)) + separator : "")
              + join.apply(List.of(number.apply(y1[i]), number.apply(y0[i]), note)));
      if (random.nextInt(8) == 0) {
        lines.add(any(random, "", separator));
      }
    }
    String ending = any(random, "\n", "\r\n", "\r");
    String mark = unicode && random.nextBoolean() ? Character.toString(0xFEFF) : "";
    byte[] bytes = (mark + String.join(ending, lines) + any(random, "", ending)).getBytes(encoding);
    return random.nextInt(4) == 0 ? TableReaderTest.gzip(bytes) : bytes;
  }

  private static byte[] workbook(double[] y1, double[] y0, int top) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Nothing here");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "A title");
      sheet.value(top, 3, "Y(1)");
      sheet.value(top, 1, "control");
      for (int i = 0; i < y1.length; i++) {
        sheet.value(top + 1 + i, 3, y1[i]);
        sheet.value(top + 1 + i, 1, y0[i]);
        sheet.value(top + 1 + i, 4, "a remark");
      }
    }
    return bytes.toByteArray();
  }

  @Property(seed = "1", tries = 2000)
  void textReadsBackTheSame(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int rows)
      throws IOException {
    Random random = new Random(seed);
    double[] y1 = column(random, rows);
    double[] y0 = column(random, rows);
    assertThat(read(save(random, y1, y0))).containsExactly(y1, y0);
  }

  @Property(seed = "1", tries = 30)
  void workbooksReadBackTheSame(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int rows,
      @ForAll @IntRange(min = 1, max = 4) int top)
      throws IOException {
    Random random = new Random(seed);
    double[] y1 = column(random, rows);
    double[] y0 = column(random, rows);
    assertThat(read(workbook(y1, y0, top))).containsExactly(y1, y0);
  }

  @Property(seed = "1", tries = 500)
  void arbitraryBytesGiveAResultOrACleanRefusal(@ForAll byte[] bytes) {
    assertClean(bytes);
  }

  @Property(seed = "1", tries = 2000)
  void damagedFilesGiveAResultOrACleanRefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    double[] values = column(random, 5);
    byte[] bytes =
        random.nextInt(10) == 0 ? workbook(values, values, 1) : save(random, values, values);
    for (int hits = random.nextInt(6); hits >= 0; hits--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (int) any(random, random.nextInt(256), (int) '"', (int) '\n', (int) ',', (int) '#');
    }
    assertClean(Arrays.copyOf(bytes, any(random, bytes.length, random.nextInt(bytes.length))));
  }

  private static void assertClean(byte[] bytes) {
    try {
      List<double[]> columns = read(bytes);
      assertThat(columns.get(0)).isNotEmpty().hasSameSizeAs(columns.get(1));
      assertThat(columns.stream().flatMapToDouble(Arrays::stream)).allMatch(Double::isFinite);
    } catch (BadInput refusal) {
      assertThat(refusal.getMessage())
          .startsWith("Standard input")
          .doesNotContainPattern("\\p{Cc}");
    }
  }
}
