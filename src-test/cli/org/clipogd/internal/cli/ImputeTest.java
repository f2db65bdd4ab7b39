package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;

class ImputeTest {
  private static final String EXPERIMENT =
      "id,arm,sales,age\n1,treatment,10,30\n2,Control,4,\n3,control,6,41\n";
  private static final String IMPUTE = "impute - --treatment arm --outcome sales --effect 3";

  private static String paperSpec(Object... more) {
    return run(
            "impute --treatment treat --outcome o3 --effect 90000 --noise 5000 --copies 6"
                + " --complete-rows --shuffle",
            Stream.concat(Stream.of(Checkout.data("microfinance-observed.csv")), Stream.of(more))
                .toArray())
        .succeeded();
  }

  @Test
  void aUnitKeepsItsOutcomeAndTheOtherMovesByTheEffect() {
    assertThat(pipe(EXPERIMENT, IMPUTE).succeeded())
        .isEqualTo("unit,y1,y0\n1,10.0,7.0\n2,7.0,4.0\n3,9.0,6.0\n");
    Outcome complete = pipe(EXPERIMENT, IMPUTE + " --complete-rows --normalize");
    assertThat(complete.succeeded()).isEqualTo("unit,y1,y0\n1,1.0,0.25\n2,0.75,0.0\n");
    assertThat(complete.err()).contains("Dropped 1 row", "line 3");
  }

  @Test
  void shufflingOnlyReordersAndEachCopyHasNewNoise() {
    Function<String, double[]> treated =
        more ->
            Checkout.columns(pipe(EXPERIMENT, IMPUTE + " --noise 1 --copies 20" + more).succeeded())
                .get("y1");
    double[] ordered = treated.apply("");
    assertThat(Arrays.stream(ordered).distinct()).hasSize(1 + 2 * 20);
    assertThat(treated.apply(" --shuffle"))
        .isNotEqualTo(ordered)
        .containsExactlyInAnyOrder(ordered);
    assertThat(treated.apply(" --seed 2")).isNotEqualTo(ordered);
    pipe(EXPERIMENT, IMPUTE + " --copies 5e7").refused("limit of 100,000,000");
  }

  @Test
  void thePapersSpecSpansTheUnitIntervalAndFeedsSimulate() {
    String csv = paperSpec("--normalize");
    Map<String, double[]> columns = Checkout.columns(csv);
    double[] sorted =
        DoubleStream.concat(Arrays.stream(columns.get("y1")), Arrays.stream(columns.get("y0")))
            .sorted()
            .toArray();
    assertThat(sorted).hasSize(2 * 17_334).startsWith(0).endsWith(1);
    assertThat(
            json(pipe(csv, "simulate --data - --reps 4 --format json"))
                .at("/results/0/rounds")
                .intValue())
        .isEqualTo(17_334);
  }

  @Test
  void thePapersSpecHasThePapersMoments() {
    String csv = paperSpec();
    JsonNode row = json(pipe(csv, "simulate --data - --reps 1 --format json")).at("/results/0");
    double ate = row.get("ate").doubleValue();
    assertThat(ate).isCloseTo(90_000, within(200.0));
    assertThat(row.get("s1").doubleValue()).isCloseTo(64_104, within(200.0));
    assertThat(row.get("s0").doubleValue()).isCloseTo(63_564, within(200.0));
    Map<String, double[]> y = Checkout.columns(csv);
    double spread =
        IntStream.range(0, 17_334)
            .mapToDouble(i -> Math.pow(y.get("y1")[i] - y.get("y0")[i] - ate, 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(spread)).isCloseTo(5_000, within(150.0));
  }
}
