package org.clipogd.internal.table.text;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.clipogd.internal.table.layout.Line;

/** How a text table separates its cells. Where two read a file equally well, the earlier wins. */
enum Separator {
  COMMA(','),
  SEMICOLON(';'),
  TAB('\t'),
  PIPE('|'),
  /** Any run of spaces and tabs. */
  ALIGNED(' ');

  private static final Pattern PADDED_QUOTE = Pattern.compile("(?m)(^|[,;|\t]) +\"");

  final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Whether a file that begins so might have this separator. */
  boolean mightRead(String head) {
    return head.indexOf(mark) >= 0 || this == COMMA || (this == ALIGNED && TAB.mightRead(head));
  }

  /** The records of {@code text}, which begins with {@code head}. */
  Iterator<Line> lines(Reader text, String head) {
    // The parser that allows spaces before a quote is slower, so only such files get it.
    boolean padded =
        this != ALIGNED && this != TAB && head.contains(" \"") && PADDED_QUOTE.matcher(head).find();
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(mark)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!padded)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(2 * TextDecoder.LONGEST_LINE)
            .build(
                CsvRecordHandler.of(handler -> handler.maxFields(TextDecoder.LONGEST_LINE + 1)),
                this == ALIGNED ? new TabsAsSpaces(text) : text)
            .iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return records.hasNext();
      }

      @Override
      public Line next() {
        CsvRecord next = records.next();
        return new Line(next.getStartingLineNumber(), cells(next.getFields()));
      }
    };
  }

  /** The cells of one line of text, with no regard to quotes. */
  List<String> split(String line) {
    return cells(List.of(line.split(Pattern.quote(String.valueOf(mark)), -1)));
  }

  private List<String> cells(List<String> fields) {
    if (this != ALIGNED) {
      return fields;
    }
    List<String> filled = new ArrayList<>(fields);
    filled.removeIf(String::isEmpty);
    return filled;
  }

  private static final class TabsAsSpaces extends Reader {
    private final Reader text;

    TabsAsSpaces(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = text.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
