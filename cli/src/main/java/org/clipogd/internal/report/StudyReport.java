package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Best;
import org.clipogd.Estimate;
import org.clipogd.Estimator;
import org.clipogd.Fit;
import org.clipogd.GroupRegret;
import org.clipogd.Measure;
import org.clipogd.Message;
import org.clipogd.Reported;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.Run;
import org.clipogd.Stops;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;

/**
 * The answer of {@code simulate} and {@code scale}. People see the few columns that matter most.
 */
public final class StudyReport {
  private static final Field<Row> VARIANCE =
      Field.forPeople("", StudyReport::variance)
          .headed("T x variance", "an empirical variance where it has a *");
  private static final Field<Row> EXCESS =
      Field.forPeople("", StudyReport::excess)
          .headed("excess", "the variance above the Neyman design's");
  private static final Field<Row> REGRET =
      StudyFields.of(Measure.NEYMAN_REGRET).headed("Neyman regret");
  private static final Field<Row> BIAS = StudyFields.of(Measure.BIAS);

  private StudyReport() {}

  /**
   * Makes the answer.
   *
   * @param fields those of its rows
   * @param hasGroups whether its population has groups
   * @param figures draws one part of a result
   */
  public static Answer of(
      StudyDescription study,
      Result result,
      List<Field<Row>> fields,
      boolean hasGroups,
      StatedTest test,
      BiFunction<StudyDescription, Result, List<Figure>> figures) {
    List<Row> rows = result.rows();
    SweepColumns sweep = study.sweep();
    Supplier<List<Figure>> all =
        () ->
            SweepFigures.ofStudy(
                study,
                result,
                fields,
                FigureSet.asPanels(
                    result.parts(),
                    Result::label,
                    part -> part.rows().get(0),
                    part -> figures.apply(study, part)));
    Answer answer =
        study
            .answer(
                sweep.table(fields, rows),
                result,
                result.messages().stream(),
                () -> summary(study, result, hasGroups, test),
                all)
            .with("fits", sweep.table(StudyFields.FIT, fits(result)));
    if (hasGroups) {
      answer =
          answer.with(
              "groups",
              sweep.table(StudyFields.GROUP, Detail.of(rows, row -> row.groups().stream())));
    }
    answer = test.hasLooks() ? StopTables.addTo(answer, sweep, stops(rows)) : answer;
    answer = ReportTables.addTo(answer, sweep, reports(rows), test);
    return BestTable.addTo(answer, sweep, result.best());
  }

  /** Each fit, beside the last row that it was made from. */
  private static List<Detail<Fit>> fits(Result result) {
    List<Detail<Fit>> fits = new ArrayList<>();
    for (Result part : result.parts()) {
      Iterator<Fit> next = part.fits().iterator();
      part.fits().stream()
          .findFirst()
          .ifPresent(
              first ->
                  fits.addAll(
                      Detail.of(
                          part.rows(),
                          row ->
                              row.rounds() == first.toRounds()
                                  ? Stream.of(next.next())
                                  : Stream.empty())));
    }
    return fits;
  }

  public static List<Detail<Stops>> stops(List<Row> rows) {
    return Detail.of(rows, row -> row.stops().stream());
  }

  public static List<Detail<Reported>> reports(List<Row> rows) {
    return Detail.of(rows, row -> row.reports().stream());
  }

  private static Document summary(
      StudyDescription study, Result result, boolean hasGroups, StatedTest test) {
    Document summary = study.summary();
    SweepColumns sweep = study.sweep();
    long longest = result.rows().stream().mapToLong(Row::rounds).max().orElseThrow();
    List<Detail<Fit>> fits = fits(result);
    Map<String, List<Row>> byEstimator =
        result.rows().stream()
            .collect(
                Collectors.groupingBy(sweep::estimator, LinkedHashMap::new, Collectors.toList()));
    byEstimator.forEach(
        (estimator, rows) -> {
          String lead =
              EstimatorPart.areNamed(sweep.estimators()) ? "Estimator " + estimator + ". " : "";
          addFacts(
              lead.isEmpty() ? summary : summary.gap(),
              lead,
              sweep,
              rows.stream().filter(row -> row.rounds() == longest).toList());
          boolean hasRegret = Estimator.of(rows.get(0).estimator()).hasRegret();
          summary.table(withBest(columns(study, rows, hasRegret), result.best()), rows);
          List<Detail<Fit>> own =
              fits.stream().filter(fit -> sweep.estimator(fit).equals(estimator)).toList();
          if (hasRegret && !own.isEmpty()) {
            summary.table(sweep.forPeople(own, StudyFields.SLOPE), own);
          }
        });
    List<Detail<Stops>> stops = stops(result.rows());
    if (test.isAsked()) {
      StopTables.addVerdicts(summary, sweep, stops, test);
    }
    if (test.hasLooks()) {
      StopTables.addSizes(summary, sweep, stops);
      StopTables.addBoundaries(summary, sweep, StopTables.longest(stops), test);
    }
    ReportTables.addTo(summary, sweep, reports(result.rows()), test);
    List<Detail<GroupRegret>> groups =
        Detail.of(
            result.rows(), row -> row.groups().stream().filter(group -> row.rounds() == longest));
    if (!groups.isEmpty()) {
      summary.table(
          sweep.forPeople(groups, StudyFields.GROUP.subList(1, StudyFields.GROUP.size())), groups);
    } else if (hasGroups) {
      summary.gap().paragraph(Text.of("The groups' regrets are given under {estimator=ht}."));
    }
    boolean namesRounds = result.rows().stream().anyMatch(row -> row.rounds() < longest);
    return BestTable.addTo(
        finish(summary, result.advice(), result), sweep, result.best(), namesRounds);
  }

  /**
   * Adds the exact quantities of some rows of one horizon: in a sentence, or a table for several
   * populations.
   */
  private static void addFacts(Document summary, String lead, SweepColumns sweep, List<Row> rows) {
    Set<String> seen = new HashSet<>();
    List<Row> populations = rows.stream().filter(row -> seen.add(row.population())).toList();
    if (populations.size() == 1) {
      summary.paragraph(lead + facts(rows.get(0)));
      return;
    }
    List<Field<Row>> columns =
        sweep.parameterColumns(populations, field -> field.startsWith("population_"));
    columns.addAll(
        List.of(
            Field.of("effect", Row::ate),
            Field.of("Neyman probability", Row::neymanProbability),
            Field.of("suggested step", Row::suggestedStep)));
    summary
        .paragraph(Text.of("%sAt T = %,d:", lead, rows.get(0).rounds()))
        .table(columns, populations);
  }

  /** Adds the measure that a sweep's rows are compared by, unless it is shown already. */
  private static List<Field<Row>> withBest(List<Field<Row>> columns, List<Best> best) {
    Stream<Field<Row>> compared =
        Stream.of(Measure.values())
            .filter(
                measure ->
                    measure != Measure.NORMALIZED_VARIANCE
                        && measure != Measure.EMPIRICAL_NORMALIZED_VARIANCE)
            .filter(measure -> best.stream().anyMatch(each -> each.field().equals(measure.field())))
            .map(StudyFields::of)
            .filter(
                field -> columns.stream().noneMatch(shown -> shown.names().equals(field.names())));
    return Stream.concat(columns.stream(), compared).toList();
  }

  /** Ends a summary with any advice, its key, and how it ran. */
  static Document finish(Document summary, Optional<Message> advice, Run run) {
    advice.ifPresent(message -> summary.gap().paragraph(message));
    return summary
        .key()
        .paragraph(Text.of("For every measure, see {format=json}."))
        .paragraph(StudyDescription.sentence(run));
  }

  /** Gives the exact quantities of a row's population in a sentence. */
  static String facts(Row row) {
    double step = row.suggestedStep();
    return String.format(
        Locale.ROOT,
        "At T = %,d: effect %s, Neyman probability %s%s.",
        row.rounds(),
        Display.number(row.ate()),
        Display.number(row.neymanProbability()),
        Double.isNaN(step) ? "" : ", suggested step " + Numbers.rounded(step, 3));
  }

  /** Chooses the columns for some rows of one estimator. */
  static List<Field<Row>> columns(StudyDescription study, List<Row> rows, boolean hasRegret) {
    String interval = " of the " + Display.level(study.confidence()) + " robust interval";
    Field<Row> width =
        Field.forPeople("", (Row row) -> Display.number(row.get(Measure.ROBUST_WIDTH).value()))
            .headed("width", "the mean width" + interval);
    List<Field<Row>> columns = new ArrayList<>();
    if (rows.stream().allMatch(row -> row.rounds() == rows.get(0).rounds())) {
      columns.addAll(
          hasRegret
              ? List.of(StudyFields.REPLICATIONS, VARIANCE, EXCESS, REGRET, width)
              : List.of(StudyFields.REPLICATIONS, VARIANCE, BIAS, width));
    } else {
      boolean predicts = rows.stream().anyMatch(row -> !Double.isNaN(row.predictedRegret()));
      columns.addAll(List.of(StudyFields.ROUNDS, StudyFields.REPLICATIONS));
      columns.addAll(
          hasRegret
              ? List.of(REGRET, predicts ? StudyFields.PREDICTED : VARIANCE, EXCESS)
              : List.of(VARIANCE, BIAS));
    }
    columns.add(coverage(Measure.ROBUST_COVERAGE).headed("coverage", "the coverage" + interval));
    // The Normal interval does not hold for units that are drawn anew.
    if (!study.hasNewUnits()) {
      columns.add(
          coverage(Measure.NORMAL_COVERAGE)
              .headed("normal", "the coverage of the Normal interval"));
    }
    return study.sweep().forPeople(rows, columns);
  }

  /** Standard errors would make the table too wide, but a share of 0 or 1 keeps its limit. */
  private static Field<Row> coverage(Measure measure) {
    return Field.forPeople(
        "",
        row ->
            Display.share(
                new Estimate(row.get(measure).value(), Double.NaN), row.independentReplications()));
  }

  private static String excess(Row row) {
    double ratio = row.get(Measure.NEYMAN_RATIO).value();
    return Math.abs(ratio) < 0.01 ? Numbers.percent(ratio, 2) : Display.percent(ratio, 1);
  }

  private static String variance(Row row) {
    return Display.estimate(row.variance())
        + (row.get(Measure.NORMALIZED_VARIANCE).isMissing() ? "*" : "");
  }
}
