package org.clipogd.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.Estimate;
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

  private static final Field<Detail<Reported>> STOPPED_MEAN =
      Field.estimate("stopped_mean", ReportTables::stoppedMean).headed("mean at stop");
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

  /** A point of a path has none. */
  private static Estimate stoppedMean(Detail<Reported> report) {
    return StopTables.of(report)
        .filter(ends -> report.value().round() == report.value().rounds())
        .map(ends -> ends.stoppedMeans().get(report.value().name()))
        .orElse(Estimate.MISSING);
  }

  private static List<Field<Detail<Reported>>> withLooks(
      List<Field<Detail<Reported>>> fields, StatedTest test) {
    return test.hasLooks()
        ? Stream.concat(fields.stream(), Stream.of(STOPPED_MEAN)).toList()
        : fields;
  }

  static Answer addTo(
      Answer answer, SweepColumns sweep, List<Detail<Reported>> reports, StatedTest test) {
    return reports.isEmpty()
        ? answer
        : answer.with("reports", sweep.table(withLooks(FIELDS, test), reports));
  }

  /** Adds a line for each report at its horizon. One report's lines stand together. */
  static void addTo(
      Document summary, SweepColumns sweep, List<Detail<Reported>> reports, StatedTest test) {
    List<String> names = reports.stream().map(each -> each.value().name()).distinct().toList();
    List<Detail<Reported>> last =
        reports.stream()
            .filter(each -> each.value().round() == each.value().rounds())
            .sorted(Comparator.comparingInt(each -> names.indexOf(each.value().name())))
            .toList();
    if (!last.isEmpty()) {
      summary.table(
          sweep.forPeople(
              last, withLooks(List.of(NAME.headed("report"), ROUNDS, MEAN, SD, MISSING), test)),
          last);
    }
    if (last.size() < reports.size()) {
      summary.paragraph(Text.of("For the paths, see {format=json}; {out} draws them."));
    }
  }
}
