package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clipogd.Best;
import org.clipogd.GridPoint;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/** The best rows of a sweep, for programs and for people. */
final class BestTable {
  private static final List<Field<Detail<Best>>> FIELDS =
      List.of(
          Field.of("design", Detail::design),
          SweepColumns.population(),
          Field.of("rounds", Detail::rounds),
          Field.of("field", each -> each.value().field()),
          Field.of("ties", each -> each.value().ties().stream().map(GridPoint::design).toList()),
          Field.of("estimator", Detail::estimator),
          Field.estimate("value", each -> each.value().value()),
          Field.of("at_edge", each -> !each.value().edges().isEmpty()));

  private BestTable() {}

  static Answer addTo(Answer answer, SweepColumns sweep, List<Best> best) {
    return sweep.variesDesigns()
        ? answer.with(
            "best",
            ResultTable.of(
                sweep.withParameters(FIELDS),
                best.stream()
                    .map(each -> new Detail<>(each.row(), each.rounds(), 0, each))
                    .toList()))
        : answer;
  }

  /**
   * Ends a summary with a sentence for each.
   *
   * @param namesRounds whether they are at several horizons
   */
  static Document addTo(Document summary, SweepColumns sweep, List<Best> all, boolean namesRounds) {
    boolean namesEstimators = sweep.estimators().size() > 1;
    boolean namesPopulations = sweep.hasSeveralPopulations();
    Map<String, List<Best>> byField =
        all.stream()
            .collect(Collectors.groupingBy(Best::field, LinkedHashMap::new, Collectors.toList()));
    byField.forEach(
        (field, own) -> {
          summary
              .gap()
              .paragraph(
                  Text.of(
                      "The best values, by the %s %s. Two values tie if their paired difference is"
                          + " within two standard errors.",
                      own.get(0).isGreatest() ? "greatest" : "least", field));
          for (Best best : own) {
            List<String> where = new ArrayList<>();
            where.add(
                sweep.design(best.row())
                    + (namesEstimators ? " under " + sweep.estimator(best.row()) : "")
                    + (namesPopulations ? " on " + sweep.populationOf(best.row()) : ""));
            where.addAll(sweep.settings(best.row(), Predicate.not(BestTable::isOfDesign)));
            if (namesRounds) {
              where.add("T = " + Numbers.grouped(best.rounds()));
            }
            summary.paragraph("  ", String.join(", ", where) + ": " + verdict(sweep, best));
          }
        });
    return summary;
  }

  private static boolean isOfDesign(String field) {
    return field.startsWith("design_");
  }

  private static String verdict(SweepColumns sweep, Best best) {
    Function<GridPoint, String> values =
        row -> String.join(" and ", sweep.settings(row, BestTable::isOfDesign));
    String name =
        sweep.settings(best.row(), BestTable::isOfDesign).size() == 1
            ? values.apply(best.row()).replaceFirst(" = .*", " = ")
            : "";
    String ties =
        best.ties().stream()
            .map(values)
            .map(text -> text.substring(name.length()))
            .collect(Collectors.joining(name.isEmpty() ? "; " : ", "));
    return values.apply(best.row())
        + (ties.isEmpty() ? ", with no tie." : ", tied with " + ties + ".")
        + Text.onlyIf(
            !best.edges().isEmpty(),
            " The best %s lies at the edge of the range, so a better one may lie beyond.",
            String.join(" and ", best.edges()));
  }
}
