package org.clipogd.internal.study;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.clipogd.GridPoint;
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Measures;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.stopping.Looks;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a study's numbers, checked when made.
 *
 * @param horizons in the order asked
 * @param replications for each row; the cap, if there is a precision
 * @param precision the share of the regret that its standard error should fall to, or 0 for none
 * @param path at how many evenly spaced rounds the reports are read, or 0 for the horizon alone
 * @param hypothesis null unless one was asked for
 * @param looks null for runs that are not looked at before their end
 * @param keptEstimates how many of a row's first estimates are kept
 * @param keptDesigns the designs that they are kept of, or none for all
 */
public record StudyRequest(
    Setup setup,
    List<Long> horizons,
    long replications,
    long seed,
    double confidence,
    double precision,
    int path,
    @Nullable Hypothesis hypothesis,
    @Nullable Looks looks,
    int keptEstimates,
    List<String> keptDesigns,
    Objective objective) {
  public static final long DEFAULT_REPLICATIONS = 50_000;
  public static final long DEFAULT_SEED = 1;
  public static final double DEFAULT_CONFIDENCE = 0.95;

  public StudyRequest {
    Source source = setup.source();
    List<DesignSpec> designs = setup.designs();
    List<EstimatorSpec> estimators = setup.estimators();
    horizons = List.copyOf(horizons);
    Limits.check("the number of estimators", estimators.size(), 1, Limits.RESULT_ROWS);
    Limits.check("the number of designs", designs.size(), 1, Limits.RESULT_ROWS);
    Limits.check("the number of horizons (rounds)", horizons.size(), 1, Limits.RESULT_ROWS);
    checkRows((long) designs.size() * estimators.size() * horizons.size());
    Limits.check("replications", replications, 1, Limits.REPLICATIONS);
    HypothesisTest.of(Objects.requireNonNullElse(hypothesis, Hypothesis.DEFAULT), confidence);
    if (precision != 0) {
      checkPrecision(precision);
    }
    checkDistinct("design", designs.stream().map(DesignSpec::text).toList());
    checkDistinct("estimator", estimators.stream().map(EstimatorSpec::text).toList());
    checkDistinct("rounds", horizons);
    if (looks != null) {
      horizons.forEach(looks::checkRounds);
    }
    Limits.check(
        "the number of kept estimates",
        (long) keptEstimates
            * estimators.size()
            * (keptDesigns.isEmpty() ? designs : keptDesigns).size(),
        0,
        Limits.UNITS);
    Limits.check("the number of reports", reports(designs).size(), 0, Limits.REPORTS);
    source.checkSampling();
    for (long rounds : horizons) {
      source.checkRounds(rounds);
      designs.forEach(design -> design.draft(rounds));
    }
  }

  private static void checkRows(long rows) {
    Limits.check(
        "the number of result rows (designs times estimators times horizons)",
        rows,
        1,
        Limits.RESULT_ROWS);
  }

  /** Refuses the parts of a study if they have too many results in all, or none. */
  public static void checkTogether(List<StudyRequest> parts) {
    checkRows(parts.stream().mapToLong(StudyRequest::rows).sum());
    Limits.check(
        "the number of points on all paths",
        parts.stream().mapToLong(part -> part.rows() * part.path).sum(),
        0,
        Limits.RESULT_ROWS);
    Limits.check(
        "the number of looks in all rows",
        parts.stream()
            .mapToLong(part -> part.looks == null ? 0 : part.rows() * part.looks.count())
            .sum(),
        0,
        Limits.RESULT_ROWS);
    parts.forEach(part -> part.objective.check(() -> BestRows.fields(part), part.setup));
  }

  /** A request's values while they are being changed. It starts with the defaults. */
  public static final class Builder {
    public Setup setup;
    public List<Long> horizons;
    public long replications = DEFAULT_REPLICATIONS;
    public long seed = DEFAULT_SEED;
    public double confidence = DEFAULT_CONFIDENCE;
    public double precision;
    public int path;
    public @Nullable Hypothesis hypothesis;
    public @Nullable Looks looks;
    public int keptEstimates;
    public List<String> keptDesigns = List.of();
    public Objective objective = Objective.DEFAULT;

    public Builder(Setup setup, long rounds) {
      this.setup = setup;
      horizons = List.of(rounds);
    }

    public void test(UnaryOperator<Hypothesis> change) {
      hypothesis = change.apply(Objects.requireNonNullElse(hypothesis, Hypothesis.DEFAULT));
    }

    public StudyRequest build() {
      return new StudyRequest(
          setup,
          horizons,
          replications,
          seed,
          confidence,
          precision,
          path,
          hypothesis,
          looks,
          keptEstimates,
          keptDesigns,
          objective);
    }
  }

  /** Returns a copy with some values changed. */
  public StudyRequest with(Consumer<Builder> change) {
    Builder copy = new Builder(setup, 0);
    copy.horizons = horizons;
    copy.replications = replications;
    copy.seed = seed;
    copy.confidence = confidence;
    copy.precision = precision;
    copy.path = path;
    copy.hypothesis = hypothesis;
    copy.looks = looks;
    copy.keptEstimates = keptEstimates;
    copy.keptDesigns = keptDesigns;
    copy.objective = objective;
    change.accept(copy);
    return copy.build();
  }

  /** What its looks test. */
  HypothesisTest test() {
    return HypothesisTest.of(
        Objects.requireNonNullElse(hypothesis, Hypothesis.DEFAULT), confidence);
  }

  /** When its runs are tested, if they are. */
  Optional<Looks> tests() {
    return Optional.ofNullable(looks == null && hypothesis != null ? Looks.AT_END : looks);
  }

  public Source source() {
    return setup.source();
  }

  public List<DesignSpec> designs() {
    return setup.designs();
  }

  /** Where each design lies in a sweep, under each estimator. */
  public List<GridPoint> points() {
    return played().stream().map(setup::point).toList();
  }

  private long rows() {
    return (long) setup.designSpecs().size() * setup.estimatorSpecs().size() * horizons.size();
  }

  /** The rows of the longest horizon whose estimates are kept. */
  List<DesignSpec> keptRows() {
    return keptEstimates == 0
        ? List.of()
        : played().stream()
            .filter(row -> keptDesigns.isEmpty() || keptDesigns.contains(row.text()))
            .toList();
  }

  /** Returns {@code precision} if it lies in (0, 1). */
  public static double checkPrecision(double precision) {
    if (!(precision > 0 && precision < 1)) {
      throw Reason.INVALID_VALUE.refusal(
          "precision must lie strictly between 0 and 1, such as 0.01, but is %s.", precision);
    }
    return precision;
  }

  private static void checkDistinct(String field, List<?> values) {
    Set<Object> seen = new HashSet<>();
    for (Object value : values) {
      if (!seen.add(value)) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "%s %s is asked for twice. Keep one.", field, Text.quote(value));
      }
    }
  }

  /** Each design under each estimator: by estimator, then by design. */
  public List<DesignSpec> played() {
    boolean needsMeasure = path > 0 && reports(designs()).isEmpty();
    List<DesignSpec> measured =
        (needsMeasure
                ? setup.withMeasures(List.of(Measures.CATALOG.parse(Measures.ALLOCATION)))
                : setup)
            .designs();
    return setup.estimators().stream()
        .flatMap(estimator -> measured.stream().map(design -> design.under(estimator)))
        // A run does not stop while an arm has too few units.
        .map(
            design ->
                tests().isEmpty() || design.estimator().statement().countsArms()
                    ? design
                    : design.countingTreated())
        .toList();
  }

  /** The names of what any of its designs reports. */
  public List<String> reports() {
    return reports(played());
  }

  private static List<String> reports(List<DesignSpec> designs) {
    return designs.stream().flatMap(design -> design.reports().stream()).distinct().toList();
  }

  /** The rounds before a horizon at which a design's reports are read: ⌈k·T/points⌉, each once. */
  List<Long> pathTo(long rounds, DesignSpec design) {
    return LongStream.range(1, design.reports().isEmpty() ? 0 : path)
        .map(point -> Division.ceiling(point * rounds, path))
        .filter(round -> round < rounds)
        .distinct()
        .boxed()
        .toList();
  }

  /** Whether it leaves the estimator at its default, as every request of the first release did. */
  public boolean hasDefaultEstimator() {
    return setup.estimatorSpecs().stream()
        .allMatch(spec -> spec.text().equals(EstimatorSpec.DEFAULT.text()));
  }

  /** The horizons, shortest first. */
  public List<Long> risingHorizons() {
    return horizons.stream().sorted().toList();
  }

  /** Replications times rounds over all runs, if no row stops early. */
  public double plannedRounds() {
    return SharedRun.plan(source(), played(), risingHorizons()).stream()
        .mapToDouble(pass -> (double) pass.rounds() * replications)
        .sum();
  }
}
