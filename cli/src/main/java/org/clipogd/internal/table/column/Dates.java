package org.clipogd.internal.table.column;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as ISO 8601 writes them, and as a spreadsheet counts them. */
public final class Dates {
  /** Day 0, for all days after the 29 February 1900 that spreadsheets believe in. */
  private static final LocalDateTime EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();

  /** The day after 31 December 9999. */
  private static final double END = 2_958_466;

  private static final double SECONDS_IN_DAY = 86_400;
  private static final Pattern ISO =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:[\\d:.]+))?");

  private Dates() {}

  /** A day as text, with its time if it has one; or nothing if no calendar has it. */
  public static Optional<String> text(double days) {
    if (!(days >= 0 && days < END)) {
      return Optional.empty();
    }
    LocalDateTime time = EPOCH.plusSeconds(Math.round(days * SECONDS_IN_DAY));
    boolean isMidnight = time.truncatedTo(ChronoUnit.DAYS).equals(time);
    return Optional.of(
        time.format(
            isMidnight ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME));
  }

  /** The day that a cell names, else NaN. */
  public static double days(String cell) {
    Matcher parts = ISO.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    try {
      LocalDateTime time =
          LocalDateTime.parse(
              parts.group(1) + "T" + Objects.requireNonNullElse(parts.group(2), "00:00"));
      return (double) EPOCH.until(time, ChronoUnit.SECONDS) / SECONDS_IN_DAY;
    } catch (DateTimeParseException e) {
      return Double.NaN;
    }
  }
}
