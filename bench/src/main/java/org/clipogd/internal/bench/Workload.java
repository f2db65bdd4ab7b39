package org.clipogd.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Estimator;
import org.clipogd.Kernel;
import org.clipogd.Population;
import org.clipogd.Stopping;
import org.clipogd.Study;
import org.clipogd.Sweep;
import org.clipogd.internal.compiler.LoopShape;

/**
 * A fraction of a second's work, whose rate is one side of a pair. It goes through the public API,
 * so an earlier release can run it too.
 *
 * @param rounds the horizon, unless its setting has its own
 */
record Workload(
    Setting setting,
    String design,
    Kernel kernel,
    int threads,
    int replications,
    String estimator,
    int rounds) {
  static final int REPLICATIONS = 8_192;

  private static final String DEFAULT_ESTIMATOR = "ht";

  private static final AtomicInteger EDITS = new AtomicInteger();
  private static final int FEW_ROUNDS = 1_200_000;
  private static final int LONG_HORIZON = 30_000_000;

  private static final int PATH_POINTS = 100;
  private static final int LOOKS = 20;
  private static final String GAUSSIAN_FORMULA =
      """
      param mean1 = 0.6, mean0 = 0.3, sd1 = 0.1, sd0 = 0.1, correlation = 0
      shared = normal()
      y1 = mean1 + sd1 * shared
      y0 = mean0 + sd0 * (correlation * shared + sqrt(1 - correlation^2) * normal())
      """;

  /** What is played, and by what. */
  enum Setting {
    FIXTURE,

    /** The same, with the measure allocation read at 100 rounds. */
    PATH,
    /** The same with no effect, so that few runs stop; and that with 20 looks. */
    NO_EFFECT,
    LOOKS,
    /** Fresh outcomes of 0 or 1, with no effect. */
    CONVERSIONS,
    LOOKS_AT_CONVERSIONS,
    LONG_GAUSSIAN,
    /** The same law, as a formula. */
    LONG_FORMULA,
    GAUSSIAN,
    /** The same, with 16 steps of the design. */
    STEPS,
    LINEAR,
    ONE_COVARIATE,
    GROUPED,
    FRESH_GAUSSIAN,
    FRESH_BINARY,
    REDRAWN_BINARY,
    /** The kernel alone, with no population to make and no result to reduce. */
    TILES,
    /** The example formula with a number changed, so that the time includes its compiling. */
    EDITED,
    TEXTBOOK
  }

  Workload(Setting setting, String design, Kernel kernel, int threads, int replications) {
    this(setting, design, kernel, threads, replications, DEFAULT_ESTIMATOR);
  }

  Workload(
      Setting setting,
      String design,
      Kernel kernel,
      int threads,
      int replications,
      String estimator) {
    this(setting, design, kernel, threads, replications, estimator, Fixture.ROUNDS);
  }

  Workload under(String other) {
    return new Workload(setting, design, kernel, threads, replications, other, rounds);
  }

  Workload in(Setting other) {
    return new Workload(other, design, kernel, threads, replications, estimator, rounds);
  }

  Workload on(Kernel other, int count) {
    return new Workload(setting, design, other, threads, count, estimator, rounds);
  }

  /** This many trials of another length. */
  Workload trials(int count, int length) {
    return new Workload(setting, design, kernel, threads, count, estimator, length);
  }

  /** A design on one thread's vector lanes. */
  static Workload vector(String design) {
    int replications = design.equals(OwnDesigns.LONG_FORMULA) ? REPLICATIONS / 16 : REPLICATIONS;
    return new Workload(Setting.FIXTURE, design, Kernel.VECTOR, 1, replications);
  }

  /** A design on one thread's scalar kernel. */
  static Workload scalar(String design) {
    return new Workload(Setting.FIXTURE, design, Kernel.SCALAR, 1, vector(design).replications / 8);
  }

  /** Reads what {@link #line} wrote. */
  static Workload parse(String line) {
    String[] words = line.split(" ", -1);
    return new Workload(
        Setting.valueOf(words[0]),
        words[1],
        Kernel.valueOf(words[2]),
        Integer.parseInt(words[3]),
        Integer.parseInt(words[4]),
        words[5],
        Integer.parseInt(words[6]));
  }

  String line() {
    return Stream.of(setting, design, kernel, threads, replications, estimator, rounds)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  /** Does the work, and returns its replication-rounds a second. */
  double rate(Fixture fixture) {
    return switch (setting) {
      case FIXTURE, PATH -> run(Population.of(fixture.y1, fixture.y0), rounds);
      case NO_EFFECT, LOOKS -> run(Population.of(fixture.y1, fixture.y1), rounds);
      case CONVERSIONS, LOOKS_AT_CONVERSIONS ->
          run(Population.generated("binary:rate1=0.05,rate0=0.05").fresh(), rounds);
      case LONG_GAUSSIAN -> run(Population.generated("gaussian"), LONG_HORIZON);
      case LONG_FORMULA -> run(Population.formula("own", GAUSSIAN_FORMULA), LONG_HORIZON);
      case GAUSSIAN, STEPS -> run(Population.generated("gaussian"), rounds);
      case LINEAR -> run(Population.generated("linear"), rounds);
      case ONE_COVARIATE -> run(Population.generated("linear:covariates=1"), rounds);
      case GROUPED -> run(Population.generated("grouped"), rounds);
      case FRESH_GAUSSIAN -> run(Population.generated("gaussian").fresh(), rounds);
      case FRESH_BINARY -> run(Population.generated("binary").fresh(), rounds);
      case REDRAWN_BINARY -> run(Population.generated("binary").redrawn(), rounds);
      case TILES -> kernelAlone();
      case EDITED -> edited(fixture);
      case TEXTBOOK -> textbook();
    };
  }

  private double run(Population population, long horizon) {
    // Few replications are measured over more rounds, as they are played.
    boolean isBrief = horizon == Fixture.ROUNDS && replications < LoopShape.MOST_LANES;
    Study study =
        Study.of(
                isBrief && setting == Setting.FIXTURE ? population.resampled() : population,
                OwnDesigns.of(design))
            .withRounds(isBrief ? FEW_ROUNDS : horizon)
            .withReplications(replications);
    if (!estimator.equals(DEFAULT_ESTIMATOR)) {
      study = study.withEstimators(Estimator.of(estimator));
    }
    if (setting == Setting.STEPS) {
      study = study.withSweeps(Sweep.parse("step=0.02..2:16log"));
    }
    if (setting == Setting.PATH) {
      study = study.withPath(PATH_POINTS);
    }
    if (setting == Setting.LOOKS || setting == Setting.LOOKS_AT_CONVERSIONS) {
      study = study.withStopping(Stopping.evenly("obrien-fleming", LOOKS));
    }
    return Engine.create().withThreads(threads).withKernel(kernel).run(study).roundsPerSecond();
  }

  private double edited(Fixture fixture) {
    long start = System.nanoTime();
    String text =
        OwnDesigns.formula(design)
            .orElseThrow()
            .replace("a / (a + b)", "a / (a + b + " + EDITS.incrementAndGet() + "e-9)");
    Study study = Study.of(Population.of(fixture.y1, fixture.y0), Design.formula(design, text));
    Engine.create()
        .withThreads(threads)
        .withKernel(kernel)
        .run(study.withReplications(replications));
    return 1e9 * replications * Fixture.ROUNDS / (double) (System.nanoTime() - start);
  }

  /** Its design and estimator as tiles of the greatest size. */
  TileRun tiles(Kernel kind) {
    return new TileRun(design, estimator, kind, LoopShape.MOST_LANES);
  }

  private double kernelAlone() {
    TileRun run = tiles(kernel);
    int passes = TileRun.passes(replications);
    long start = System.nanoTime();
    for (int pass = 0; pass < passes; pass++) {
      run.play();
    }
    return 1e9 * passes * TileRun.OPERATIONS / (double) (System.nanoTime() - start);
  }

  private double textbook() {
    TextbookBenchmark textbook = new TextbookBenchmark();
    List<TextbookBenchmark.Sums> kept = new ArrayList<>();
    long start = System.nanoTime();
    while (kept.size() < replications) {
      kept.add(textbook.replicate());
    }
    return 1e9 * kept.size() * Fixture.ROUNDS / (double) (System.nanoTime() - start);
  }
}
