package org.clipogd.internal.bench;

import java.io.IOException;
import java.util.List;
import org.clipogd.internal.bench.Workload.Setting;

/**
 * What looks cost in whole studies, and futility in a plan. The studies have no effect, so nearly
 * every run has every look.
 */
final class LookRatios {
  private LookRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs);
    try (WarmJvm jvm = new WarmJvm()) {
      for (Workload plain :
          List.of(
              Workload.vector("clip-ogd"),
              Workload.vector("bernoulli").under("hajek"),
              Workload.vector("clip-sdt").under("hajek"))) {
        table.add(
            plain.design() + " with " + plain.estimator() + ", 20 looks to none",
            jvm.side(plain.in(Setting.LOOKS)),
            jvm.side(plain.in(Setting.NO_EFFECT)));
      }
      Workload conversions = Workload.vector("bernoulli").under("hajek");
      table.add(
          "the fair coin on conversions, 20 looks to none",
          jvm.side(conversions.in(Setting.LOOKS_AT_CONVERSIONS)),
          jvm.side(conversions.in(Setting.CONVERSIONS)));
    }
    for (String method : List.of("auto", "count")) {
      String plan =
          "plan --population binary:rate1=0.07,rate0=0.05 --design bernoulli --looks 5 --method "
              + method;
      table.add(
          "cold plan by " + method + ", with futility to without",
          CommandRatios.side(CommandRatios.HERE, List.of((plan + " --futility 0.1").split(" ")), 1),
          CommandRatios.side(CommandRatios.HERE, List.of(plan.split(" ")), 1));
    }
    return table.lines();
  }
}
