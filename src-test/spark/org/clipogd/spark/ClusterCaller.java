package org.clipogd.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.JavaSparkStatusTracker;
import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Estimator;
import org.clipogd.Plan;
import org.clipogd.Policy;
import org.clipogd.PolicyException;
import org.clipogd.Population;
import org.clipogd.Result;
import org.clipogd.RunObserver;
import org.clipogd.Study;
import org.clipogd.internal.cli.Cli;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Engines;
import org.clipogd.internal.run.ProgressDisplay;
import org.clipogd.internal.spark.SparkBackend;

/**
 * A user's Spark program, which {@link ClusterIT} submits. It prints what it finds, and one cluster
 * serves it all.
 */
public final class ClusterCaller {
  private static final Population POPULATION =
      Population.of(new double[] {0.9, 0.7, 0.2}, new double[] {0.1, 0.3, 0.5}).resampled();

  private final JavaSparkContext spark;
  private final SparkEngine engine;

  private ClusterCaller(JavaSparkContext spark) {
    this.spark = spark;
    this.engine = SparkEngine.create(spark);
  }

  /** Fails in its third round. */
  public static final class Broken implements Policy {
    @Override
    public double treatmentProbability(long round) {
      return round * 0.5;
    }

    @Override
    public void observe(boolean treated, double outcome) {}
  }

  /** Its arguments are command lines to run on the cluster and off it. */
  public static void main(String[] commands) throws Exception {
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("caller"))) {
      ClusterCaller caller = new ClusterCaller(spark);
      caller.studies();
      caller.failures();
      caller.sizes();
      for (String command : commands) {
        caller.compare(command);
      }
    }
  }

  private void set(String key, Object value) {
    spark.sc().conf().set("spark." + key, value.toString());
  }

  private void say(String what, Study study) {
    Result local = Engine.create().run(study);
    Result result = engine.run(study);
    System.out.println(
        what
            + ": same "
            + (result.rows().equals(local.rows()) && result.fits().equals(local.fits())));
  }

  private void studies() {
    Study study =
        Study.of(
                POPULATION,
                Design.of("clip-ogd"),
                Design.of("clip-smt"),
                Design.formula("own:delay=2", "state n = 1\np = n / (t + 1)\nn += z * y"))
            .withRounds(20, 100)
            .withReplications(1333);
    for (int partitions : new int[] {1, 2, 50, 3}) {
      set("clipogd.partitions", partitions);
      say(partitions + " partitions", study);
    }
    say(
        "other estimators",
        study
            .withEstimators(
                Estimator.of("aipw"),
                Estimator.of("hajek"),
                Estimator.of("means"),
                Estimator.of("stabilized"))
            .withReplications(50));
    say(
        "formulas",
        Study.of(
                Population.formula("late", "y0 = student(4)\neffect = t / T\ny1 = y0 + effect")
                    .redrawn(),
                Design.of("thompson"))
            .withRounds(20, 100)
            .withPath(4)
            .withReplications(100));
    say("a path", study.withPath(3).withReplications(100));
    Population described =
        POPULATION
            .withCovariate("x", new double[] {1, -1, 0.5})
            .withGroup("g", new boolean[] {true, false, true});
    say(
        "redrawn, with features",
        Study.of(
                described.redrawn(),
                Design.of("neyman"),
                Design.of("mgate"),
                Design.of("sigmoid-ftrl"))
            .withEstimators(Estimator.of("ht"), Estimator.of("ridge"), Estimator.of("ols"))
            .withRounds(300)
            .withReplications(40));
    say(
        "fresh, with features",
        Study.of(described.fresh(), Design.of("neyman"), Design.of("mgate"))
            .withRounds(30)
            .withPath(2)
            .withReplications(300));
    Plan plan = Plan.of(Population.generated("binary"), Design.of("bernoulli")).withPrecision(0.1);
    System.out.println(
        "plan: same " + engine.plan(plan).rows().equals(Engine.create().plan(plan).rows()));
  }

  private void failures() {
    for (Design design :
        List.of(
            Design.of("broken", Broken.class),
            Design.formula("broken", "p = t / 2"),
            Design.of("broken", Broken::new))) {
      try {
        engine.run(Study.of(POPULATION, design).withReplications(1));
      } catch (PolicyException | IllegalArgumentException e) {
        System.out.println(e.getMessage());
      }
    }
    set("driver.maxResultSize", 100);
    try {
      engine.run(Study.of(POPULATION, Design.of("etc")).withReplications(1));
    } catch (Exception e) {
      System.out.println(e.getClass().getSimpleName());
    }
    String requests =
        "{\"command\": \"simulate\", \"reps\": 1}\n"
            + "{\"command\": \"analyze\", \"p\": 0.5, \"z\": [1], \"y\": [2]}";
    List<String> replies = run(requests, true, "serve").lines().toList();
    System.out.println(
        "serve: failed "
            + replies.get(0).contains("Spark failed")
            + ", went on "
            + replies.get(1).contains("\"estimate\":4.0"));
  }

  private void sizes() {
    // The tasks' results come to several times this.
    set("driver.maxResultSize", "1m");
    set("clipogd.partitions", 40);
    Study study = Study.of(POPULATION, Design.of("bernoulli")).withReplications(640);
    say("many horizons", study.withRounds(LongStream.rangeClosed(1, 30).toArray()));
    set("driver.maxResultSize", "1g");

    spark.sc().conf().remove("spark.clipogd.partitions");
    set("default.parallelism", 99);
    System.out.println("cores: " + engine.run(study).threads());
    set("executor.cores", 1);
    set("dynamicAllocation.enabled", true);
    for (int most : new int[] {7, 10_000}) {
      set("dynamicAllocation.maxExecutors", most);
      sayJobs("up to " + most + " executors", study);
    }
    set("dynamicAllocation.enabled", false);
    set("cores.max", 10_000);
    sayJobs("up to 10000 cores", study);
    set("clipogd.partitions", 5);
  }

  /** The tasks of a study's first job, which also bound the replications that it holds. */
  private void sayJobs(String limit, Study study) {
    spark.setJobGroup(limit, "");
    engine.run(study);
    spark.clearJobGroup();
    // A later job's end shows that the tracker has heard of this one.
    engine.run(study.withReplications(1));
    JavaSparkStatusTracker tracker = spark.statusTracker();
    int job = IntStream.of(tracker.getJobIdsForGroup(limit)).min().orElseThrow();
    System.out.println(
        limit
            + ": "
            + tracker.getStageInfo(tracker.getJobInfo(job).stageIds()[0]).numTasks()
            + " tasks");
  }

  /** A word with a # names an output, which each side has for itself. */
  private void compare(String command) {
    String[] words = command.split(" ");
    String there = run("", true, command.replace("#", "spark").split(" "));
    String here = run("", false, command.replace("#", "local").split(" "));
    System.out.println(words[0] + ": same " + (there.equals(here) && there.lines().count() > 1));
  }

  private String run(String input, boolean onSpark, String... arguments) {
    Engines cluster =
        (pool, plugins) -> {
          plugins.forEach(jar -> spark.addJar(jar.toUri().toString()));
          Backend.Factory factory = (workers, kernel) -> new SparkBackend(spark, workers, kernel);
          return factory.attach(Engine.create(pool));
        };
    StringWriter out = new StringWriter();
    Cli.run(
        new Context(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintWriter(System.err, true),
            ProgressDisplay.Style.LINES,
            onSpark ? cluster : Engines.LOCAL,
            RunObserver.NONE),
        arguments);
    return out.toString();
  }
}
