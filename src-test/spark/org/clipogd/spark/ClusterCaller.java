package org.clipogd.spark;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Estimator;
import org.clipogd.Plan;
import org.clipogd.Policy;
import org.clipogd.PolicyException;
import org.clipogd.Population;
import org.clipogd.Result;
import org.clipogd.Study;

/** A user's Spark program, which {@link ClusterIT} submits. */
public final class ClusterCaller {
  private ClusterCaller() {}

  /** Fails in its third round. */
  public static final class Broken implements Policy {
    @Override
    public double treatmentProbability(long round) {
      return round * 0.5;
    }

    @Override
    public void observe(boolean treated, double outcome) {}
  }

  /** Prints what it finds. */
  public static void main(String[] arguments) {
    Population population =
        Population.of(new double[] {0.9, 0.7, 0.2}, new double[] {0.1, 0.3, 0.5}).resampled();
    Study study =
        Study.of(
                population,
                Design.of("clip-ogd"),
                Design.of("clip-smt"),
                Design.formula("own:delay=2", "state n = 1\np = n / (t + 1)\nn += z * y"))
            .withRounds(100, 5000)
            .withReplications(1333);
    Result local = Engine.create().run(study);
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("caller"))) {
      SparkEngine engine = SparkEngine.create(spark);
      for (int partitions : new int[] {1, 2, 3, 50}) {
        spark.sc().conf().set("spark.clipogd.partitions", Integer.toString(partitions));
        Result result = engine.run(study);
        boolean same = result.rows().equals(local.rows()) && result.fits().equals(local.fits());
        System.out.println(partitions + " partitions: same " + same + " on " + result.kernel());
      }
      spark.sc().conf().set("spark.clipogd.partitions", "3");
      Study predicting =
          study.withEstimators(Estimator.of("aipw"), Estimator.of("hajek")).withReplications(50);
      System.out.println(
          "other estimators: same "
              + engine.run(predicting).rows().equals(Engine.create().run(predicting).rows()));
      Population described =
          population
              .withCovariate("x", new double[] {1, -1, 0.5})
              .withGroup("g", new boolean[] {true, false, true});
      Study redrawn =
          Study.of(
                  described.redrawn(),
                  Design.of("neyman"),
                  Design.of("mgate"),
                  Design.of("sigmoid-ftrl"))
              .withEstimators(Estimator.of("ht"), Estimator.of("ridge"))
              .withRounds(300)
              .withReplications(40);
      Plan plan =
          Plan.of(Population.generated("binary"), Design.of("bernoulli")).withPrecision(0.1);
      System.out.println(
          "redrawn: same "
              + engine.run(redrawn).rows().equals(Engine.create().run(redrawn).rows()));
      System.out.println(
          "plan: same " + engine.plan(plan).rows().equals(Engine.create().plan(plan).rows()));
      for (Design design :
          List.of(
              Design.of("broken", Broken.class),
              Design.formula("broken", "p = t / 2"),
              Design.of("broken", Broken::new))) {
        try {
          engine.run(Study.of(population, design).withReplications(1));
        } catch (PolicyException | IllegalArgumentException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
