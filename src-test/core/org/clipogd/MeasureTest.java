package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Replication;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.PlainJava;
import org.clipogd.testing.MonteCarlo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  private static final String HARM =
      """
      param goal = 0.55
      state harmed = 0, arrived = 0, residuals = 0
      harmed += if(z, y1 < y0, y0 < y1)
      arrived = if(arrived == 0 and abs(p - goal) < 0.02, t, arrived)
      residuals += r
      report harmed_share = harmed / t, arrival = if(arrived, arrived, 0 / 0)
      report last = if(z, log(y - 0.6), 1 / 0 < 0), left = T - t, residuals
      """;

  private static final MeasureFormula ALLOCATION = MeasureFormula.of("allocation");

  private static Reported last(Row row, String name) {
    return row.reports().stream()
        .filter(report -> report.name().equals(name) && report.round() == row.rounds())
        .findAny()
        .orElseThrow();
  }

  /**
   * Runs a measure's text on one replication's history, in plain Java. Its reports come by name and
   * then by round.
   */
  private static Map<String, List<Double>> onHistory(
      String text, DesignSpec design, int replication) {
    int rounds = Examples.Y1.length;
    Formula formula = Formula.parse("m", text);
    Map<String, Double> names = new HashMap<>(Map.of("T", (double) rounds));
    PlainJava java = new PlainJava(names);
    Stream.concat(formula.parameters().stream(), formula.states().stream())
        .forEach(each -> names.put(each.name(), each.first().evaluate(java)));
    Replication played = new Replication(design.draft(rounds), 1, replication);
    Map<String, List<Double>> reports = new LinkedHashMap<>();
    for (int t = 0; t < rounds; t++) {
      Assignment unit = played.assign(new double[0]);
      double y = unit.treated() ? Examples.Y1[t] : Examples.Y0[t];
      played.observe(y);
      names.putAll(
          Map.of(
              "t",
              t + 1.0,
              "p",
              unit.treatmentProbability(),
              "z",
              unit.treated() ? 1.0 : 0,
              "y",
              y,
              "r",
              y,
              "y1",
              Examples.Y1[t],
              "y0",
              Examples.Y0[t]));
      formula.afterFlip().forEach(each -> names.put(each.name(), each.value().evaluate(java)));
      formula
          .reports()
          .forEach(
              each ->
                  reports
                      .computeIfAbsent(each.name(), key -> new ArrayList<>())
                      .add(each.value().evaluate(java)));
    }
    return reports;
  }

  private static void assertAgreesWithHistories(String text, Design design, Kernel kernel) {
    int replications = 37;
    Study study =
        Study.of(Population.of(Examples.Y1, Examples.Y0), design)
            .withMeasures(MeasureFormula.of("m", text))
            .withPath(10)
            .withReplications(replications);
    List<Map<String, List<Double>>> histories =
        IntStream.range(0, replications)
            .mapToObj(each -> onHistory(text, design.spec, each))
            .toList();
    List<Reported> reports = Engine.create().withKernel(kernel).run(study).rows().get(0).reports();
    assertThat(reports).hasSize(10 * histories.get(0).size());
    for (Reported report : reports) {
      double[] values =
          histories.stream()
              .mapToDouble(history -> history.get(report.name()).get((int) report.round() - 1))
              .filter(value -> !Double.isNaN(value))
              .toArray();
      double mean = Arrays.stream(values).sum() / values.length;
      double sd =
          Math.sqrt(
              Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum()
                  / (values.length - 1));
      double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
      assertThat(report.missing())
          .as("%s of%n%s", report, text)
          .isEqualTo(replications - values.length);
      if (Double.isFinite(mean)) {
        assertThat(
                new double[] {
                  report.mean().value(), report.standardDeviation(), report.mean().standardError()
                })
            .as("%s of%n%s", report, text)
            .containsExactly(
                new double[] {mean, sd, sd / Math.sqrt(values.length)}, within(1e-13 * size));
      } else {
        assertThat(report.mean().isMissing()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"clip-ogd", "bernoulli:p=0.3", "clip-smt:batch=3,delay=2", "dbcd", "blocks"})
  void aMeasureAgreesWithEachReplicationsHistory(String design) {
    for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.VECTOR)) {
      assertAgreesWithHistories(HARM, Design.of(design), kernel);
    }
  }

  @Test
  void soDoRandomMeasuresAndOneOnAPolicy() {
    for (int seed = 0; seed < 40; seed++) {
      assertAgreesWithHistories(
          RandomFormulas.measure(seed, 1 + seed % 5),
          Design.of(seed % 3 == 0 ? "bernoulli" : "clip-ogd:delay=" + seed % 4),
          seed % 2 == 0 ? Kernel.SCALAR : Kernel.VECTOR);
    }
    assertAgreesWithHistories(HARM, Design.of("own-etc", PolicyTest.OwnEtc::new), Kernel.AUTO);
  }

  private static List<Object> fields(Row row) {
    return List.of(
        Stream.of(Measure.values()).map(row::get).toList(),
        row.groups(),
        row.positivityViolations());
  }

  @Test
  void rowsHaveTheSameBitsWithAMeasureAndWithout() {
    Study study =
        Examples.everyDesign("grouped")
            .withEstimators(Estimator.of("ht"), Estimator.of("aipw"))
            .withRounds(70, 2100)
            .withReplications(21);
    List<Row> measured =
        Examples.rows(study.withMeasures(ALLOCATION, MeasureFormula.of("harm", HARM)).withPath(7));
    assertThat(measured).allMatch(row -> row.reports().size() == 8 * 7);
    assertThat(measured.stream().map(MeasureTest::fields))
        .containsExactlyElementsOf(Examples.rows(study).stream().map(MeasureTest::fields).toList());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPathHasOneAnswerAndPassesThroughTheHorizonsReports(boolean redrawn) {
    Population population =
        redrawn ? Population.generated("lognormal").redrawn() : Population.generated("lognormal");
    Study study = Examples.study(population, "clip-smt").withReplications(300);
    Study path = study.withRounds(5000).withPath(4);
    Row row = Examples.row(path);
    assertThat(row.reports().stream().map(Reported::round).distinct())
        .containsExactly(1250L, 2500L, 3750L, 5000L);
    for (Row horizon : Examples.rows(study.withMeasures(ALLOCATION).withRounds(2500, 5000))) {
      assertThat(
              row.reports().stream().filter(report -> report.round() == horizon.rounds()).toList())
          .usingRecursiveFieldByFieldElementComparatorIgnoringFields("rounds")
          .hasSize(3)
          .isEqualTo(horizon.reports());
    }
    for (int threads : new int[] {1, 3, 7}) {
      Engine engine = Engine.create(new ForkJoinPool(threads)).withKernel(Kernel.SCALAR);
      assertThat(engine.run(path).rows()).containsExactly(row);
    }
  }

  @Test
  void aPathIsNoLongerThanItsRun() {
    Row row =
        Examples.row(
            Examples.study("gaussian", "bernoulli")
                .withRounds(3)
                .withPath(1000)
                .withReplications(2));
    assertThat(row.reports().stream().map(Reported::round))
        .containsExactly(1L, 2L, 3L, 1L, 2L, 3L, 1L, 2L, 3L);
    assertThat(last(row, "probability"))
        .isEqualTo(new Reported("probability", 3, 3, new Estimate(0.5, 0), 0, 0));
  }

  /** A draw's replications share most of this one's variance, and it is missing in half of them. */
  @Test
  void standardErrorsOverDrawsAreCalibrated() {
    MeasureFormula measure = MeasureFormula.of("m", "report first = if(z, y1, 0 / 0)");
    List<Estimate> means =
        IntStream.range(0, 300)
            .mapToObj(
                seed ->
                    Examples.study(
                            Population.generated("gaussian").withSeed(seed).redrawn(), "bernoulli")
                        .withSeed(seed))
            .map(
                study ->
                    Examples.row(study.withMeasures(measure).withRounds(1).withReplications(328))
                        .reports()
                        .get(0)
                        .mean())
            .toList();
    MonteCarlo.assertCalibrated("a mean over draws", means);
  }

  @ParameterizedTest
  @CsvSource({"own, 6, 6", "own:batch=4, 6, 5", "'own:delay=2', 4, 6"})
  void aDesignReportsFromItsOwnState(String spec, double learned, double opened) {
    String text =
        "param unused = 7\n"
            + "state n = 0\n"
            + "opened = t + 0 * n\n"
            + "p = 0.5\n"
            + "n += 1\n"
            + "report n, opened, unused, horizon = T";
    Study study =
        Study.of(Population.generated("gaussian"), Design.formula(spec, text))
            .withRounds(6, 9)
            .withReplications(3);
    assertThat(Examples.row(study).reports().stream().map(report -> report.mean().value()))
        .containsExactly(learned, opened, 7.0, 6.0);
  }

  @Test
  void aPlanReportsAtItsSize() {
    Plan plan =
        Plan.of(Population.generated("binary"), Design.of("bernoulli:p=0.3")).withPrecision(0.1);
    PlanRow row = Engine.create().plan(plan.withMeasures(ALLOCATION)).rows().get(0);
    assertThat(row.rounds()).isEqualTo(Engine.create().plan(plan).rows().get(0).rounds());
    assertThat((double) row.reports().get(2).rounds()).isGreaterThanOrEqualTo(row.rounds().value());
    MonteCarlo.assertAgrees("mean outcome", row.reports().get(2).mean(), 0.3 * 0.3 + 0.7 * 0.1);
  }

  @Test
  void anInfiniteReportIsWarnedOf() {
    Study study =
        Examples.study("gaussian", "bernoulli")
            .withRounds(200)
            .withReplications(32)
            .withMeasures(MeasureFormula.of("m", "report odds = 1 / z"));
    assertThat(Engine.create().run(study).warnings())
        .anyMatch(warning -> warning.contains("'odds' is infinite"));
  }

  @Test
  void mistakesAreRefusedAtOnce() {
    Study study = Examples.study("gaussian", "bernoulli");
    String thirty =
        "report "
            + IntStream.range(0, 30)
                .mapToObj(i -> "a" + i + " = p")
                .collect(Collectors.joining(", "));
    Map<String, Runnable> mistakes =
        Map.of(
            "Two reports on bernoulli are named 'probability'",
                () -> study.withMeasures(ALLOCATION, ALLOCATION),
            "reports is 33, past the limit of 32",
                () -> study.withMeasures(ALLOCATION, MeasureFormula.of("m", thirty)),
            "m reads x1, but the units have no covariates",
                () -> study.withMeasures(MeasureFormula.of("m", "report x1")),
            "path is 1,001", () -> study.withPath(1001),
            "path must be at least 1", () -> study.withPath(0),
            "Did you mean 'allocation'?", () -> MeasureFormula.of("alocation"),
            "reports nothing", () -> MeasureFormula.of("m", "a = z"),
            "belongs to an earlier round",
                () -> Design.formula("d:delay=1", "p = 0.5\na = y\nreport a"));
    mistakes.forEach(
        (message, mistake) ->
            assertThatIllegalArgumentException()
                .isThrownBy(mistake::run)
                .withMessageContaining(message));
  }

  /** Each round moves the state by a quarter, up to the clip. Neither bound is positive. */
  @Test
  void aDesignWithAFixedProbabilityMayClipAndSelectAnything() {
    Design design =
        Design.formula(
            "own",
            """
            state low = -1, odd = 0
            p = 0.5
            low = clip(low + 0.25, -1, -0.125)
            odd = if(z, 1 / (low - low), 1 / (low - low) + 1) > 0
            report low, odd
            """);
    Study study =
        Study.of(Population.generated("constant"), design).withRounds(2).withReplications(16);

    for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.VECTOR)) {
      assertThat(Engine.create().withKernel(kernel).run(study).rows().get(0).reports())
          .extracting(report -> report.mean().value())
          .containsExactly(-0.5, 1.0);
    }
  }
}
