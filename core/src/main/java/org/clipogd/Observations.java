package org.clipogd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.clipogd.internal.analysis.Analyzer;
import org.clipogd.internal.analysis.Granularity;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.analysis.Pilots;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.Pilot;
import org.clipogd.internal.population.Source;
import org.jspecify.annotations.Nullable;

/**
 * What a finished experiment recorded: a row for each unit, for many units, or for a part of one.
 *
 * <pre>{@code
 * Analysis analysis =
 *     Observations.of(treated, spend).withProbability(0.5).withCovariate("before", before).analyze(0.95);
 * }</pre>
 *
 * <p>Observations are immutable and thread-safe, and hold copies of their columns. A bad argument
 * throws {@link IllegalArgumentException}, from {@link #analyze} at the latest.
 */
public final class Observations {
  private final LogColumns rows;
  private final Granularity granularity;

  private Observations(LogColumns rows, Granularity granularity) {
    this.rows = rows;
    this.granularity = granularity;
  }

  /**
   * Returns a row for each unit. Until another is given, the probability of treatment is the
   * treated share of the units.
   *
   * @param z whether each row was treated
   * @param y each row's outcome
   */
  public static Observations of(boolean[] z, double[] y) {
    double[] arms = Doubles.of(Objects.requireNonNull(z, "z"));
    Limits.check("the number of rounds in the log", arms.length, 1, Limits.ROUNDS);
    return new Observations(
        LogColumns.of(arms, Objects.requireNonNull(y, "y").clone(), null, Map.of(), Map.of()),
        Granularity.UNITS);
  }

  /**
   * Returns a row for each unit of data that have no arms, such as last month's: for a {@linkplain
   * Population#ofPilotWithLift pilot}.
   */
  public static Observations ofControls(double[] y) {
    return of(new boolean[Objects.requireNonNull(y, "y").length], y);
  }

  /** Returns these rows with one probability of treatment for all. */
  public Observations withProbability(double p) {
    double[] column = new double[rows.rows()];
    Arrays.fill(column, p);
    return with(column, rows.covariates(), rows.groups());
  }

  /** Returns these rows with each one's probability of treatment. */
  public Observations withProbabilities(double[] p) {
    return with(Objects.requireNonNull(p, "p").clone(), rows.covariates(), rows.groups());
  }

  /**
   * Returns these rows with one more covariate, up to eight. It must have been known before the
   * assignment.
   */
  public Observations withCovariate(String name, double[] values) {
    double[] copy = Objects.requireNonNull(values, "values").clone();
    return with(rows.p(), adding("covariate", rows.covariates(), name, copy), rows.groups());
  }

  /** Returns these rows with one more group, up to 100, which {@link Analysis#groups} reports. */
  public Observations withGroup(String name, boolean[] members) {
    LogColumns.checkLength(
        "members", Objects.requireNonNull(members, "members").length, rows.rows());
    BitSet own = Rows.where(members.length, row -> members[row]);
    return with(rows.p(), rows.covariates(), adding("group", rows.groups(), name, own));
  }

  /** Returns these rows with a group for each of their categories, named {@code name=category}. */
  public Observations withGroups(String name, List<String> categories) {
    List<String> column = List.copyOf(Objects.requireNonNull(categories, "categories"));
    LogColumns.checkLength("categories", column.size(), rows.rows());
    Set<String> distinct = new TreeSet<>(column);
    Limits.check("the number of categories", distinct.size(), 1, LogColumns.MOST_GROUPS);
    Map<String, BitSet> groups = rows.groups();
    for (String category : distinct) {
      BitSet members = Rows.where(column.size(), row -> column.get(row).equals(category));
      groups =
          adding("group", groups, Objects.requireNonNull(name, "name") + "=" + category, members);
    }
    return with(rows.p(), rows.covariates(), groups);
  }

  /**
   * Returns these rows with each standing for so many units, which all had its outcome. This,
   * {@link #withTrials} and {@link #withUnits} each take the others' place.
   */
  public Observations withCounts(long[] counts) {
    return new Observations(rows, Granularity.counts(asDoubles(counts, "counts")));
  }

  /**
   * Returns these rows with each standing for so many units, of whom its outcome says how many
   * converted.
   */
  public Observations withTrials(long[] trials) {
    return new Observations(rows, Granularity.trials(asDoubles(trials, "trials")));
  }

  /**
   * Returns these rows with those of equal ids as one unit. It has its first row's probability,
   * covariates and groups. Units seen in both arms are left out, with a warning.
   */
  public Observations withUnits(List<?> ids, PerUnit perUnit) {
    Map<Object, Integer> numbers = new HashMap<>();
    int[] unitOfRow =
        Objects.requireNonNull(ids, "ids").stream()
            .mapToInt(
                id ->
                    numbers.computeIfAbsent(
                        Objects.requireNonNull(id, "id"), key -> numbers.size()))
            .toArray();
    return new Observations(
        rows, Granularity.parts(unitOfRow, Objects.requireNonNull(perUnit, "perUnit")));
  }

  /**
   * Analyzes them by {@code ols} if there are covariates, and else by {@code hajek}, at a level
   * such as 0.95.
   */
  public Analysis analyze(double confidence) {
    return analyze(null, confidence, null);
  }

  /**
   * Analyzes them by an estimator. One that needs the order of assignment refuses rows that lack
   * it.
   */
  public Analysis analyze(double confidence, Estimator estimator) {
    return analyze(Objects.requireNonNull(estimator, "estimator").named, confidence, null);
  }

  /**
   * Analyzes them as one look at a running experiment. The result's interval takes the look's
   * {@linkplain Analysis#bound bound}.
   *
   * @param planned the units that the experiment is to have at most
   * @param earlier the rule, {@linkplain Stopping#at at} the shares of the looks before this one
   */
  public Analysis analyzeLook(double confidence, long planned, Stopping earlier) {
    return analyze(null, confidence, interim(planned, earlier));
  }

  /** Analyzes such a look by an estimator. */
  public Analysis analyzeLook(
      double confidence, long planned, Stopping earlier, Estimator estimator) {
    return analyze(
        Objects.requireNonNull(estimator, "estimator").named,
        confidence,
        interim(planned, earlier));
  }

  private static InterimAnalysis interim(long planned, Stopping earlier) {
    return new InterimAnalysis(planned, Objects.requireNonNull(earlier, "earlier").looks);
  }

  private Analysis analyze(
      @Nullable EstimatorSpec asked, double confidence, @Nullable InterimAnalysis interim) {
    List<Message> warnings = new ArrayList<>();
    return Analyzer.analyze(
        granularity.units(rows, warnings::add), asked, confidence, interim, warnings);
  }

  /** Their law as a pilot, after any change of its effect. */
  Source asPilot(@Nullable UnaryOperator<Pilot> change) {
    List<Message> warnings = new ArrayList<>();
    return Source.of(Pilots.of(granularity.units(rows, warnings::add), change, warnings));
  }

  private Observations with(
      double @Nullable [] p, Map<String, double[]> covariates, Map<String, BitSet> groups) {
    return new Observations(LogColumns.of(rows.z(), rows.y(), p, covariates, groups), granularity);
  }

  private static <T> Map<String, T> adding(
      String kind, Map<String, T> columns, String name, T column) {
    Map<String, T> more = new LinkedHashMap<>(columns);
    if (more.put(Objects.requireNonNull(name, "name"), column) != null) {
      throw Features.givenTwice(kind, name);
    }
    return more;
  }

  private static double[] asDoubles(long[] counts, String name) {
    return Arrays.stream(Objects.requireNonNull(counts, name)).asDoubleStream().toArray();
  }
}
