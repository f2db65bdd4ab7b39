package org.clipogd.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads a sheet of an .xlsx workbook. */
final class Workbook {
  private Workbook() {}

  static Table read(InputStream in, Reading reading) throws IOException {
    // A zip file is read from its end, and a copy on disk keeps a large one out of the heap.
    Path copy = Files.createTempFile("clipogd", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return read(copy, reading);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static Table read(Path file, Reading reading) {
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      Sheet sheet = choose(workbook.getSheets().toList(), reading);
      Layout layout = search(sheet, reading).orRefuse();
      try (Stream<Row> rows = sheet.openStream()) {
        return new Collector(reading, layout, null).collect(rows.map(Workbook::line).iterator());
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw BadInput.of(
          "it is a zip file, but no readable .xlsx workbook (%s). Unpack it, or save it again as"
              + " .xlsx or CSV.",
          BadInput.quote(Objects.requireNonNullElse(e.getMessage(), "damaged")));
    }
  }

  private static Sheet choose(List<Sheet> sheets, Reading reading) throws IOException {
    String wanted = reading.sheet();
    if (wanted != null) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
          .findFirst()
          .or(
              () ->
                  sheets.stream()
                      .filter(sheet -> wanted.equals("" + (sheet.getIndex() + 1)))
                      .findFirst())
          .orElseThrow(
              () ->
                  BadInput.of(
                      "it has no sheet %s. Give --sheet one of: %s.",
                      BadInput.quote(wanted), names(sheets)));
    }
    List<Sheet> fitting = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheets.size() == 1 || search(sheet, reading).layout() != null) {
        fitting.add(sheet);
      }
    }
    if (fitting.size() != 1) {
      throw BadInput.of(
          "%s of its sheets has the columns. Choose with --sheet from: %s.",
          fitting.isEmpty() ? "none" : "more than one",
          names(fitting.isEmpty() ? sheets : fitting));
    }
    return fitting.get(0);
  }

  private static HeaderSearch.Finding search(Sheet sheet, Reading reading) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return HeaderSearch.find(
          squared(rows.limit(HeaderSearch.LINES).map(Workbook::line).toList()), reading.columns());
    }
  }

  /** A sheet omits empty cells at a row's end, and a short header would suggest row names. */
  private static List<Line> squared(List<Line> lines) {
    int width = lines.stream().mapToInt(Line::width).max().orElse(0);
    return lines.stream()
        .map(
            line ->
                new Line(line.number(), IntStream.range(0, width).mapToObj(line::cell).toList()))
        .toList();
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> BadInput.quote(sheet.getName()))
        .collect(Collectors.joining(", "));
  }

  private static Line line(Row row) {
    List<String> cells = new ArrayList<>();
    BitSet numbers = new BitSet();
    for (Cell cell : row) {
      numbers.set(cells.size(), cell != null && cell.getValue() instanceof BigDecimal);
      cells.add(cell == null ? "" : Objects.requireNonNullElse(cell.getRawValue(), ""));
    }
    return new Line(row.getRowNum(), cells, numbers);
  }
}
