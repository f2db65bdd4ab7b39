package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.clipogd.Best;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;

/**
 * What the best row of a sweep is best at.
 *
 * @param field a row's field or a report, or "" for a study's variance or a plan's sample size
 */
public record Objective(String field, boolean isGreatest) {
  public static final Objective DEFAULT = new Objective("", false);

  /** Rows tie within this many standard errors of their difference. */
  private static final double TIE = 2;

  /** Reads a field's name, which may follow {@code max:} or {@code min:}. */
  public static Objective parse(String text) {
    String field = text.replaceFirst("^\\s*(max|min):", "").strip();
    if (field.isEmpty()) {
      throw Reason.INVALID_VALUE.refusal(
          "{best} needs a field, such as {best=neyman_regret} or {best=max:robust_power}.");
    }
    return new Objective(field, text.strip().startsWith("max:"));
  }

  /** Refuses a field that is none of these, or designs among which there is nothing to choose. */
  public void check(Supplier<List<String>> known, Setup setup) {
    if (field.isEmpty()) {
      return;
    }
    List<String> fields = known.get();
    if (!fields.contains(field)) {
      throw Reason.UNKNOWN_NAME.refusal(
          "{best} names %s, which these rows do not have.%s It can be: %s.",
          Text.quote(field), Spelling.suggest(field, fields), String.join(", ", fields));
    }
    if (rivals(setup.designs(), design -> design).isEmpty()) {
      throw Reason.MISSING_OPTION.refusal(
          "{best} chooses among the values of a design's parameter, and none is swept. Add one,"
              + " such as {sweep=step=0.1,0.2,0.4}.");
    }
  }

  /** A row that may be the best, with its value of the field. */
  public record Candidate(GridPoint row, long rounds, Estimate value) {}

  /**
   * Groups the rows of one population and horizon that differ only in their designs' swept
   * parameters. No group has fewer than two.
   */
  public static <R> List<List<R>> rivals(List<R> rows, Function<R, DesignSpec> design) {
    Map<List<Object>, List<R>> groups = new LinkedHashMap<>();
    for (R row : rows) {
      Spec<?> own = design.apply(row).spec();
      List<Object> key =
          List.of(
              Spec.without(own.text(), own.swept().keySet()),
              own.swept().keySet(),
              design.apply(row).estimator().text());
      groups.computeIfAbsent(key, each -> new ArrayList<>()).add(row);
    }
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  /**
   * Chooses among some rivals, unless all lack a value.
   *
   * @param name the field that they were read at
   * @param error gives the standard error of the difference of two, by their indexes. Where it is
   *     NaN they count as independent.
   */
  public Optional<Best> choose(
      String name, List<Candidate> rivals, ToDoubleBiFunction<Integer, Integer> error) {
    List<Integer> known =
        IntStream.range(0, rivals.size())
            .filter(index -> !rivals.get(index).value.isMissing())
            .boxed()
            .toList();
    return known.stream()
        .min(
            Comparator.comparingDouble(
                index -> (isGreatest ? -1 : 1) * rivals.get(index).value.value()))
        .map(
            index -> {
              Candidate best = rivals.get(index);
              List<GridPoint> ties =
                  known.stream()
                      .filter(
                          other ->
                              !other.equals(index)
                                  && areTied(
                                      best.value,
                                      rivals.get(other).value,
                                      error.applyAsDouble(index, other)))
                      .map(other -> rivals.get(other).row)
                      .toList();
              return new Best(
                  best.row,
                  best.rounds,
                  name,
                  isGreatest,
                  best.value,
                  ties,
                  edges(best.row, rivals));
            });
  }

  /** A difference that has no standard error at all is not shown. */
  private static boolean areTied(Estimate a, Estimate b, double pairedError) {
    double error =
        Double.isNaN(pairedError)
            ? StrictMath.hypot(a.standardError(), b.standardError())
            : pairedError;
    return !(Math.abs(a.value() - b.value()) > TIE * error);
  }

  private static List<String> edges(GridPoint best, List<Candidate> rivals) {
    List<String> edges = new ArrayList<>();
    for (String field : best.parameters().keySet()) {
      DoubleSummaryStatistics range =
          rivals.stream()
              .mapToDouble(rival -> Axis.number(rival.row.parameters().get(field)))
              .filter(Double::isFinite)
              .summaryStatistics();
      double own = Axis.number(best.parameters().get(field));
      if (range.getMin() < range.getMax() && (own == range.getMin() || own == range.getMax())) {
        edges.add(field.substring(Setup.OF_DESIGN.length()));
      }
    }
    return edges;
  }
}
