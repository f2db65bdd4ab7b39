package org.clipogd.internal.table.workbook;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.clipogd.internal.table.column.Dates;
import org.clipogd.internal.table.column.DecimalMarks;
import org.jspecify.annotations.Nullable;

/** Which of a workbook's cell styles show a number as a date (ECMA-376, part 1, 18.8.30). */
final class DateStyles {
  static final DateStyles NONE = new DateStyles(Set.of(), 0);

  /** The built-in formats of dates. Those of times alone are left out: a duration is an outcome. */
  private static final Pattern BUILT_IN = Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-478]");

  /** What a format shows as it is, and its colours, conditions and locales. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern OF_DATE = Pattern.compile("(?i)[dy]|mmm");
  private static final Pattern OF_NUMBER = Pattern.compile("(?i)general|[#?]|(?<![s.0])0");

  /** How much later the days begin in a workbook that counts them from 1904. */
  private static final int FROM_1904 = 1462;

  private final Set<String> styles;
  private final int firstDay;

  private DateStyles(Set<String> styles, int firstDay) {
    this.styles = styles;
    this.firstDay = firstDay;
  }

  /** Reads a workbook's part of styles. */
  static DateStyles read(XmlCursor xml, boolean countsFrom1904) throws IOException {
    Map<String, String> codes = new HashMap<>();
    Set<String> styles = new HashSet<>();
    xml.nextChild();
    while (xml.nextChild()) {
      String list = xml.name();
      for (int index = 0; xml.nextChild(); index++) {
        String format = xml.attribute("numFmtId");
        if (list.equals("numFmts")) {
          codes.put(format, xml.attribute("formatCode"));
        } else if (list.equals("cellXfs") && isDate(format, codes.get(format))) {
          styles.add(Integer.toString(index));
        }
        xml.skip();
      }
    }
    return new DateStyles(styles, countsFrom1904 ? FROM_1904 : 0);
  }

  private static boolean isDate(String format, @Nullable String code) {
    if (code == null) {
      return BUILT_IN.matcher(format).matches();
    }
    String shown = LITERAL.matcher(code).replaceAll("");
    return OF_DATE.matcher(shown).find() && !OF_NUMBER.matcher(shown).find();
  }

  /** The date that a cell of this style and stored number shows, if it shows one. */
  Optional<String> date(String style, String number) {
    return styles.contains(style)
        ? Dates.text(new DecimalMarks('.').parseStored(number.strip()) + firstDay)
        : Optional.empty();
  }
}
