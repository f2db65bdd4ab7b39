package org.clipogd.internal.table.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.layout.ColumnCollector;
import org.clipogd.internal.table.layout.HeaderSearch;
import org.clipogd.internal.table.layout.Line;
import org.clipogd.internal.table.layout.LineFormat;
import org.clipogd.internal.table.layout.ReadOptions;
import org.clipogd.internal.table.layout.TableLayout;
import org.clipogd.internal.table.workbook.XlsxPackage.Sheet;

/** Chooses a sheet of an .xlsx workbook, and reads it. */
public final class Workbook {
  private final XlsxPackage xlsx;
  private final ReadOptions reading;
  private final List<Sheet> sheets;
  private final List<String> strings;
  private final DateStyles dates;

  private Workbook(XlsxPackage xlsx, ReadOptions reading) throws IOException {
    this.xlsx = xlsx;
    this.reading = reading;
    this.sheets = xlsx.sheets();
    this.strings = xlsx.sharedStrings();
    this.dates = xlsx.dateStyles();
  }

  public static Table read(InputStream in, ReadOptions reading) throws IOException {
    // A zip file is read from its end, and a copy on disk keeps a large one out of the heap.
    try (TemporaryCopy copy = new TemporaryCopy()) {
      copy.fill(in);
      return read(copy.file(), reading);
    }
  }

  private static Table read(Path file, ReadOptions reading) {
    try (XlsxPackage xlsx = new XlsxPackage(file)) {
      return new Workbook(xlsx, reading).read();
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      Throwable fault =
          e instanceof UncheckedIOException wrapped
              ? Objects.requireNonNull(wrapped.getCause())
              : e;
      throw Reason.INVALID_TABLE.refusal(
          "it is a zip file, but no readable .xlsx workbook (%s). Unpack it, or save it again as"
              + " .xlsx or CSV.",
          Text.quote(Objects.requireNonNullElse(fault.getMessage(), "damaged")));
    }
  }

  private Table read() throws IOException {
    String wanted = reading.sheet();
    Sheet sheet = wanted == null ? find() : named(wanted);
    TableLayout layout = search(sheet).orRefuse();
    try (XmlCursor xml = xlsx.open(sheet.part())) {
      SheetRows rows = new SheetRows(xml, strings, dates);
      Table table = new ColumnCollector(reading, layout, new SheetLines(layout)).collect(rows);
      // A library that cannot calculate saves 0 for each formula, and leaves that to the reader.
      for (int index : layout.indexes()) {
        Optional<Long> row = rows.onlyZerosFrom(index);
        if (row.isPresent() && xlsx.awaitsCalculation()) {
          throw SheetRows.unsaved(index, row.get());
        }
      }
      return table;
    }
  }

  private Sheet named(String wanted) {
    return Stream.concat(
            sheets.stream().filter(sheet -> sheet.name().equalsIgnoreCase(wanted)),
            sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.position()))))
        .findFirst()
        .orElseThrow(
            () ->
                Reason.UNKNOWN_NAME.refusal(
                    "it has no sheet %s. Give {sheet} one of: %s.",
                    Text.quote(wanted), names(sheets)));
  }

  /** The one visible sheet that has the columns. A hidden one is often an old copy. */
  private Sheet find() throws IOException {
    Map<Sheet, HeaderSearch.Finding> findings = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      if (!sheet.isHidden()) {
        findings.put(sheet, search(sheet));
      }
    }
    List<Sheet> fitting =
        findings.entrySet().stream()
            .filter(each -> each.getValue().layout() != null)
            .map(Map.Entry::getKey)
            .toList();
    if (fitting.size() > 1) {
      throw Reason.INVALID_TABLE.refusal(
          "more than one of its sheets has the columns. Choose with {sheet} from: %s.",
          names(fitting));
    }
    if (fitting.isEmpty()) {
      throw whyNone(findings);
    }
    return fitting.get(0);
  }

  /** The fault of the sheet that came nearest. */
  private BadInput whyNone(Map<Sheet, HeaderSearch.Finding> findings) {
    Text others =
        Text.onlyIf(
            sheets.size() > 1 || findings.isEmpty(),
            " For another sheet, give {sheet} one of: %s.",
            names(sheets));
    return findings.entrySet().stream()
        .max(Comparator.comparingInt(each -> each.getValue().merit()))
        .map(
            nearest ->
                Reason.INVALID_TABLE.refusal(
                    "in sheet %s, %s%s",
                    Text.quote(nearest.getKey().name()), nearest.getValue().problem(), others))
        .orElseGet(
            () -> Reason.INVALID_TABLE.refusal("it has no visible sheet of cells.%s", others));
  }

  private HeaderSearch.Finding search(Sheet sheet) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (XmlCursor xml = xlsx.open(sheet.part())) {
      SheetRows rows = new SheetRows(xml, strings, dates);
      while (rows.hasNext() && lines.size() < HeaderSearch.LINES) {
        lines.add(rows.next());
      }
    }
    // A short header would suggest row names.
    int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    return HeaderSearch.find(
        lines.stream().map(line -> line.padded(width)).toList(), reading.columns());
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Text.quote(sheet.name()) + (sheet.isHidden() ? " (hidden)" : ""))
        .collect(Collectors.joining(", "));
  }

  private record SheetLines(TableLayout layout) implements LineFormat {
    /** A formula with no saved value looks empty, and a row of them would vanish. */
    @Override
    public void checkLine(Line line) {
      for (int index : line.unsaved().isEmpty() ? List.<Integer>of() : layout.indexes()) {
        if (line.unsaved().get(index)) {
          throw SheetRows.unsaved(index, line.number());
        }
      }
    }

    /**
     * A sheet omits a row's last cells if they are empty, and a short line with a "#" is a remark.
     */
    @Override
    public boolean isFiller(Line line) {
      return layout.isFiller(
          line.startsWithHash() && line.width() > 1 ? line.padded(layout.width()) : line);
    }
  }
}
