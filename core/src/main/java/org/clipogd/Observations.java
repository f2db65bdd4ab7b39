package org.clipogd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.clipogd.internal.analysis.Analyzer;
import org.clipogd.internal.analysis.Granularity;
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.analysis.InterimAnalysis;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.analysis.LogLayout;
import org.clipogd.internal.analysis.Replay;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.ImputationChecks;
import org.clipogd.internal.population.ImputedUnits;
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
  private final LogLayout layout;
  private final Hypothesis hypothesis;

  /** Found on demand. Threads that race find the same. */
  private LogLayout.@Nullable Units merged;

  private Observations(LogColumns rows) {
    this(rows, LogLayout.PLAIN, Hypothesis.DEFAULT);
  }

  private Observations(LogColumns rows, LogLayout layout, Hypothesis hypothesis) {
    this.hypothesis = hypothesis;
    this.rows = rows;
    this.layout = layout;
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
        LogColumns.of(arms, Objects.requireNonNull(y, "y").clone(), null, Map.of(), Map.of()));
  }

  /**
   * Returns rows that keep these arrays themselves, for data too large to copy. They must never
   * change afterwards. There may be no rows yet.
   *
   * @param z 1 for a treated row, and 0 for a control
   * @param p each row's probability of treatment, or null for the treated share of the units
   * @param covariates up to eight columns by their names, in the map's order
   * @param groups the members of up to 100 groups, likewise
   */
  public static Observations wrap(
      double[] z,
      double[] y,
      double @Nullable [] p,
      Map<String, double[]> covariates,
      Map<String, BitSet> groups) {
    for (int row = 0; row < z.length; row++) {
      if (z[row] != 0 && z[row] != 1) {
        throw Reason.INVALID_DATA.refusal(
            "%s is %s. Give 1 for a treated row, and 0 for a control.",
            Text.element("z", row), z[row]);
      }
    }
    return new Observations(
        LogColumns.of(z, y, p, new LinkedHashMap<>(covariates), new LinkedHashMap<>(groups)));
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
    Limits.checkLength("members", Objects.requireNonNull(members, "members").length, rows.rows());
    BitSet own = Rows.where(members.length, row -> members[row]);
    return with(rows.p(), rows.covariates(), adding("group", rows.groups(), name, own));
  }

  /** Returns these rows with a group for each of their categories, named {@code name=category}. */
  public Observations withGroups(String name, List<String> categories) {
    List<String> column = List.copyOf(Objects.requireNonNull(categories, "categories"));
    Limits.checkLength("categories", column.size(), rows.rows());
    Set<String> distinct = new TreeSet<>(column);
    Limits.check("the number of categories", distinct.size(), 1, Limits.ANALYZED_GROUPS);
    Map<String, BitSet> groups = rows.groups();
    for (String category : distinct) {
      BitSet members = Rows.where(column.size(), row -> column.get(row).equals(category));
      groups =
          adding("group", groups, Objects.requireNonNull(name, "name") + "=" + category, members);
    }
    return with(rows.p(), rows.covariates(), groups);
  }

  /**
   * Returns these rows with each standing for this many units, which all had its outcome. This,
   * {@link #withTrials} and {@link #withUnits} each take the others' place.
   */
  public Observations withCounts(long[] counts) {
    return with(layout.with(Granularity.counts(asDoubles(counts, "counts"))));
  }

  /**
   * Returns these rows with each standing for this many units, of whom its outcome says how many
   * converted.
   */
  public Observations withTrials(long[] trials) {
    return with(layout.with(Granularity.trials(asDoubles(trials, "trials"))));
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
    return withUnits(unitOfRow, perUnit);
  }

  /** Merges rows in the same way, by ids that are small numbers from 0, as a factor's codes are. */
  public Observations withUnits(int[] codes, PerUnit perUnit) {
    Limits.check("the least code of a unit", Arrays.stream(codes).min().orElse(0), 0, Limits.UNITS);
    return with(
        layout.with(Granularity.parts(codes.clone(), Objects.requireNonNull(perUnit, "perUnit"))));
  }

  /**
   * Returns these rows for a result of Σ y/Σ denominators, such as clicks per view where users were
   * assigned. A unit's rows must be {@linkplain PerUnit#SUM summed}.
   */
  public Observations withDenominators(double[] denominators) {
    Limits.checkLength("denominators", denominators.length, rows.rows());
    return with(layout.withDenominators(denominators.clone()));
  }

  /**
   * Returns these rows with the treated share of each stratum, such as a wave or a site, as its
   * probability. Strata are small numbers from 0.
   */
  public Observations withProbabilitiesBy(int[] strata) {
    Limits.checkLength("strata", strata.length, rows.rows());
    return with(layout.withStrata(strata.clone()));
  }

  /**
   * Returns these rows with some marked as units of third arms, which count among all units and
   * have no weight. A control's p is then 1 less the chance of its own arm.
   */
  public Observations withOtherArms(BitSet others) {
    return with(layout.withOtherArms((BitSet) others.clone()));
  }

  /**
   * Returns these rows with the outcomes of some yet to arrive. Only {@link #next} and {@link
   * #analyzeLook} take such rows.
   */
  public Observations withPending(BitSet pending) {
    return new Observations(rows.awaiting(pending::get), layout, hypothesis);
  }

  /**
   * Returns these rows to be tested for an alternative, as {@link Plan#withAlternative} describes
   * it.
   */
  public Observations withAlternative(Alternative alternative, double margin) {
    return new Observations(rows, layout, hypothesis.withAlternative(alternative, margin));
  }

  /** Returns these rows to be tested by the normal interval on the robust standard error. */
  public Observations withRobustTest() {
    return new Observations(rows, layout, hypothesis.robust());
  }

  /** Returns the number of units that the rows stand for. */
  public long units() {
    return merged().all().units(merged().all()::isInArms);
  }

  /** Returns how many of those units were treated. */
  public long treatedUnits() {
    LogColumns units = merged().all();
    return units.units(row -> units.z()[row] == 1);
  }

  /** Returns the names of the covariates. */
  public List<String> covariates() {
    return List.copyOf(rows.covariates().keySet());
  }

  /** Returns the names of the groups. */
  public List<String> groups() {
    return List.copyOf(rows.groups().keySet());
  }

  /**
   * Returns the probability that a design asks for after these rows, which must be units in the
   * order of their assignment.
   *
   * @param estimator the one that the design aims at, or null for {@code ht}
   * @param rounds the units that are planned. Only some designs need them.
   * @param unit the next unit's covariates and groups by their names, for a design that reads those
   */
  public Next next(
      Design design, @Nullable Estimator estimator, OptionalLong rounds, Map<String, Double> unit) {
    return Replay.next(
        design.spec,
        estimator == null ? null : estimator.named,
        rounds,
        merged().plain(),
        unit,
        merged().warnings());
  }

  /** Returns a population of these units, each with the outcome that it did not show made up. */
  public Imputed impute(Imputation imputation) {
    LogColumns units = finished().plain().oneByOne();
    ImputedUnits made = imputation.apply(units.z(), units.y());
    List<Message> warnings = new ArrayList<>(merged().warnings());
    ImputationChecks.warn(
            units.z(), units.y(), made.units(), imputation.isShift, imputation.effect.isEmpty())
        .ifPresent(warnings::add);
    return new Imputed(
        Population.listed(made.units()),
        units.sourceRow().compose(made.rowOf()),
        List.copyOf(warnings));
  }

  /**
   * Potential outcomes that were made from an experiment.
   *
   * @param population the units
   * @param sourceRow gives for each unit the row that it was made from, both counted from 0
   * @param messages warnings of where the outcomes are unlike the experiment's
   */
  public record Imputed(
      Population population, IntUnaryOperator sourceRow, List<Message> messages) {}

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
   * Analyzes them as one look at a running experiment: the ordinary result, at the stricter level
   * of the look's {@linkplain Analysis#bound bound}.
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
    return new InterimAnalysis(
        planned, Objects.requireNonNull(earlier, "earlier").looks, earlier.isFinal);
  }

  private Analysis analyze(
      @Nullable EstimatorSpec asked, double confidence, @Nullable InterimAnalysis interim) {
    Limits.check("the number of rounds in the log", rows.rows(), 1, Limits.ROUNDS);
    LogLayout.Units entered = interim == null ? finished() : merged();
    return Analyzer.analyze(
        entered.all(),
        asked,
        HypothesisTest.of(hypothesis, confidence),
        interim,
        entered.warnings());
  }

  /** Returns the units, which must all have their outcomes. */
  LogLayout.Units finished() {
    Limits.check("the number of rounds in the log", rows.rows(), 1, Limits.ROUNDS);
    rows.checkOutcomes();
    return merged().finished();
  }

  private LogLayout.Units merged() {
    LogLayout.Units found = Objects.requireNonNullElseGet(merged, () -> layout.units(rows));
    merged = found;
    return found;
  }

  private Observations with(LogLayout other) {
    return new Observations(rows, other, hypothesis);
  }

  private Observations with(
      double @Nullable [] p, Map<String, double[]> covariates, Map<String, BitSet> groups) {
    return new Observations(
        LogColumns.of(rows.z(), rows.y(), p, covariates, groups), layout, hypothesis);
  }

  private static <T> Map<String, T> adding(
      String kind, Map<String, T> columns, String name, T column) {
    Map<String, T> more = new LinkedHashMap<>(columns);
    if (more.put(Objects.requireNonNull(name, "name"), column) != null) {
      throw Limits.givenTwice(kind, name);
    }
    return more;
  }

  private static double[] asDoubles(long[] counts, String name) {
    return Arrays.stream(Objects.requireNonNull(counts, name)).asDoubleStream().toArray();
  }
}
