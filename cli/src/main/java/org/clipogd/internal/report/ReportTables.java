package org.clipogd.internal.report;

import java.util.Comparator;
import java.util.List;
import org.clipogd.Reported;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;

/** The tables of what formulas report, in a study or a plan. */
final class ReportTables {
  private static final Field<Detail<Reported>> ROUNDS =
      Field.of("rounds", each -> each.value().rounds());
  private static final Field<Detail<Reported>> NAME = Field.of("name", each -> each.value().name());
  private static final Field<Detail<Reported>> MEAN =
      Field.estimate("mean", each -> each.value().mean());
  private static final Field<Detail<Reported>> SD =
      Field.of("sd", each -> each.value().standardDeviation());
  private static final Field<Detail<Reported>> MISSING =
      Field.of("missing", each -> each.value().missing());

  private static final List<Field<Detail<Reported>>> FIELDS =
      List.of(
          Field.of("design", Detail::design),
          Field.of("estimator", Detail::estimator),
          ROUNDS,
          Field.of("round", each -> each.value().round()),
          NAME,
          MEAN,
          SD,
          MISSING);

  private ReportTables() {}

  static Answer addTo(Answer answer, SweepColumns sweep, List<Detail<Reported>> reports) {
    return reports.isEmpty() ? answer : answer.with("reports", sweep.table(FIELDS, reports));
  }

  /** Adds a line for each report at its horizon. One report's lines stand together. */
  static void addTo(Document summary, SweepColumns sweep, List<Detail<Reported>> reports) {
    List<String> names = reports.stream().map(each -> each.value().name()).distinct().toList();
    List<Detail<Reported>> last =
        reports.stream()
            .filter(each -> each.value().round() == each.value().rounds())
            .sorted(Comparator.comparingInt(each -> names.indexOf(each.value().name())))
            .toList();
    if (!last.isEmpty()) {
      summary.table(
          sweep.forPeople(last, List.of(NAME.headed("report"), ROUNDS, MEAN, SD, MISSING)), last);
    }
    if (last.size() < reports.size()) {
      summary.paragraph(Text.of("For the paths, see {format=json}; {out} draws them."));
    }
  }
}
