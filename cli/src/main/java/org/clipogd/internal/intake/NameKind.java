package org.clipogd.internal.intake;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clipogd.internal.table.column.CellType;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.layout.ColumnRequest;

/** What a column's name suggests that it holds. */
enum NameKind {
  /** The chance of treatment. */
  PROBABILITY(CellType.SHARES),
  /** Surely a person's id: user_id. */
  PERSON_ID(CellType.FINGERPRINTS),
  /** Perhaps one, and perhaps a row's number or a category: id, subject. */
  ID(CellType.FINGERPRINTS),
  /** A number of people: visitors, n_users. */
  PEOPLE(CellType.NUMBERS),
  /** A number of nothing in particular: count, n. */
  TALLY(CellType.NUMBERS),
  /** A number of what one person may have many of: sessions. */
  OCCASIONS(CellType.NUMBERS),
  /** Something within which ids may start anew: site, store_id. */
  PLACE(CellType.FINGERPRINTS);

  private static final Pattern BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+");
  private static final Pattern TALLIES = Pattern.compile("n|nobs|counts?|cnt|freq");
  private static final Pattern FILLER =
      Pattern.compile(
          "n|no|nr|nb|num|number|of|total|unique|distinct|daily|counts?|cnt|anonymous|anon|pseudo|full|hashed");
  private static final String PERSON =
      "(user|visitor|customer|cust|client|patient|participant|subject|person|member|player|respondent|student|recipient|subscriber|cookie|device|unit)";

  /** The first that matches a name's words, run together without their fillers, is its kind. */
  private static final List<Map.Entry<Pattern, NameKind>> BY_STEM =
      List.of(
          Map.entry(Pattern.compile(PERSON + "(uu)?id|id" + PERSON + "|uid|u?subjid"), PERSON_ID),
          Map.entry(Pattern.compile(PERSON + "|(uu)?id|email|username|accountid"), ID),
          Map.entry(
              Pattern.compile("(?!units|devices)" + PERSON + "s|people|trials|samplesize"), PEOPLE),
          Map.entry(
              Pattern.compile(
                  "sessions|visits|impressions|(page)?views|clicks|exposures|exposed|sent|delivered|units|devices|frequency|cases|size"),
              OCCASIONS),
          Map.entry(
              Pattern.compile(
                  "(site|cent(er|re)|clinic|hospital|ward|practice|lab|study|trial|experiment|country|region|state|county|city|village|district|location|market|store|shop|branch|school|class(room)?|cohort|batch|wave|block|cluster|household|family|team|tenant|company|org|platform|app|source)(id|code|name)?"),
              PLACE));

  final CellType type;

  NameKind(CellType type) {
    this.type = type;
  }

  static Optional<NameKind> of(String name) {
    List<String> words =
        BREAK.splitAsStream(name).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    String whole = String.join("", words);
    if (ColumnRequest.isUsual(Role.PROBABILITY, name)) {
      return Optional.of(PROBABILITY);
    }
    if (TALLIES.matcher(whole).matches()) {
      return Optional.of(TALLY);
    }
    if (whole.equals("total")) {
      return Optional.of(OCCASIONS);
    }
    String stem =
        words.stream().filter(FILLER.asMatchPredicate().negate()).collect(Collectors.joining());
    // user_count is a number of users, and not one of them.
    String meant = whole.endsWith("count") && !stem.endsWith("s") ? stem + "s" : stem;
    return BY_STEM.stream()
        .filter(each -> each.getKey().matcher(meant).matches())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
