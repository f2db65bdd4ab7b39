package org.clipogd;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.internal.population.Source;
import org.clipogd.testing.Checkout;

/** Populations and designs that many tests share. */
public final class Examples {
  public static final double[] Y1 = {.9, .7, .2, .8, .6, 1, .4, .75, .55, .85};
  public static final double[] Y0 = {.1, .3, .5, .2, 0, .4, .35, .15, .25, .3};

  static final double[] X = {.8, .3, -.9, .5, 0, 1, -.6, .4, -.2, .7};
  static final boolean[] G = {true, true, false, true, false, true, false, false, false, true};

  /** Every built-in design, and every branch of its kernel. */
  public static final List<String> DESIGNS =
      List.of(
          "clip-ogd",
          "clip-ogd:step=40,alpha=2",
          "clip-ogd:batch=7",
          "clip-ogd:batch=3,delay=5",
          "clip-ogd-sc",
          "clip-ogd-sc:delay=2",
          "clip-smt",
          "clip-sdt:batch=4,delay=3",
          "optrack",
          "sigmoid-ftrl",
          "mgate",
          "bernoulli:p=0.3",
          "neyman",
          "etc",
          "etc:explore=2500,smoothing=1",
          "dbcd",
          "exp3",
          "exp3:mix=1",
          "clip-sdt:warmup=2",
          "thompson:power=0.5,start=2",
          "mad:start=3,batch=2,delay=1",
          "hu-zhang:start=2",
          "erade:start=2",
          "efron",
          "blocks:size=6");

  public static final List<String> ESTIMATORS =
      List.of("ht", "aipw:start=0.25", "hajek", "means", "ols", "stabilized:start=0.25");

  private Examples() {}

  /** The units that a formula states. */
  public static Source source(String spec, String formula) {
    return Population.formula(spec, formula).source;
  }

  static Study study(Population population, String... designs) {
    return Study.of(population, Stream.of(designs).map(Design::of).toArray(Design[]::new));
  }

  static Study study(String population, String... designs) {
    return study(Population.generated(population), designs);
  }

  static Study everyDesign(String population) {
    return study(population, DESIGNS.toArray(String[]::new));
  }

  static List<Row> rows(Study study) {
    return Engine.create().run(study).rows();
  }

  static Row row(Study study) {
    return rows(study).get(0);
  }

  static Population paper() throws IOException {
    Map<String, double[]> columns =
        Checkout.columns(Files.readString(Checkout.potentialOutcomes()));
    return Population.of(columns.get("y1"), columns.get("y0"));
  }
}
