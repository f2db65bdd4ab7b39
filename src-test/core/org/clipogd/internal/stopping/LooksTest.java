package org.clipogd.internal.stopping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.testing.MonteCarlo.assertAgrees;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LooksTest {
  private static List<Double> numbers(String list) {
    return Stream.of(list.split(" ")).map(Double::valueOf).toList();
  }

  /** From R's rpact. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          obrien-fleming | 0.5               | 2.9626 1.9686
          pocock         | 0.5 1             | 2.1570 2.2010
          obrien-fleming | 0.2 0.4 0.6 0.8 1 | 4.8769 3.3570 2.6803 2.2898 2.0310
          pocock         | 0.2 0.4 0.6 0.8 1 | 2.4380 2.4268 2.4102 2.3966 2.3860
          obrien-fleming | 0.2 0.45 0.7 1    | 4.8769 3.1438 2.4515 2.0011
          pocock         | 0.2 0.45 0.7 1    | 2.4380 2.3765 2.3631 2.3265
          """)
  void spendingHasThePublishedBounds(String rule, String shares, String bounds) {
    Boundary boundary = Looks.at(numbers(shares), rule).boundary(2000, 0.95);
    assertThat(boundary.bounds())
        .zipSatisfy(
            numbers(bounds),
            (found, published) -> assertThat(found).isCloseTo(published, within(1e-4)));
    for (int look = 0; look < boundary.looks(); look++) {
      Looks earlier = Looks.at(numbers(shares).subList(0, look), rule);
      assertThat(earlier.upTo(boundary.rounds().get(look), 2000, 0.95, false).lastBound())
          .as("as a running test finds it")
          .isCloseTo(boundary.bounds().get(look), within(1e-6));
    }
  }

  @Test
  void anytimeIsTightestWhereAskedAndWaitsForAHundredUnits() {
    Boundary boundary = Looks.at(List.of(0.099, 0.1, 0.5), "anytime").boundary(1000, 0.95);
    assertThat(boundary.bounds().get(0)).isInfinite();
    assertThat(boundary.bounds().get(1)).isFinite();
    assertThat(boundary.bounds().get(2))
        .isCloseTo(3.0352, within(1e-4))
        .isLessThan(boundary.lastBound());
    assertThat(Looks.at(List.of(1.0), "anytime:at=2").upTo(2000, 1000, 0.95, false).lastBound())
        .isCloseTo(3.0352, within(1e-4));
  }

  /** By simulated Brownian paths, for many looks, near looks and very early ones. */
  @ParameterizedTest
  @ValueSource(strings = {"obrien-fleming", "pocock"})
  void anyScheduleSpendsItsLevel(String rule) {
    SplittableRandom random = new SplittableRandom(1);
    int paths = 40_000;
    for (Looks looks :
        List.of(Looks.evenly(100, rule), Looks.at(numbers("1e-6 0.003 0.5 0.501 0.999"), rule))) {
      Boundary boundary = looks.boundary(1_000_000, 0.8);
      double stopped = LongStream.range(0, paths).filter(path -> stops(boundary, random)).count();
      assertAgrees(
          looks.count() + " looks", new Estimate(stopped / paths, Math.sqrt(0.16 / paths)), 0.2);
    }
  }

  private static boolean stops(Boundary boundary, SplittableRandom random) {
    double sum = 0;
    for (int look = 0; look < boundary.looks(); look++) {
      long round = boundary.rounds().get(look);
      sum +=
          random.nextGaussian()
              * Math.sqrt(round - (look == 0 ? 0 : boundary.rounds().get(look - 1)));
      if (Math.abs(sum) > boundary.bounds().get(look) * Math.sqrt(round)) {
        return true;
      }
    }
    return false;
  }

  @Test
  void aLookComesAfterTheCeilingOfItsShare() {
    assertThat(Looks.at(numbers("0.07 0.141"), "naive").boundary(100, 0.95).rounds())
        .containsExactly(7L, 15L, 100L);
    for (int count = 1; count <= Limits.LOOKS; count++) {
      assertThat(Looks.evenly(count, "naive").boundary(7L * count, 0.95).rounds())
          .isEqualTo(LongStream.rangeClosed(1, count).mapToObj(look -> 7 * look).toList());
    }
  }

  @Test
  void aTestThatOverrunsSpendsWhatIsLeft() {
    Looks earlier = Looks.at(List.of(0.5), "pocock");
    assertThat(earlier.upTo(1100, 1000, 0.95, false).lastBound())
        .isBetween(2.2011, Normal.withTail(0.025 * (1 - Math.log(1 + (Math.E - 1) / 2))));
    assertThatThrownBy(() -> Looks.evenly(2, "pocock").upTo(1100, 1000, 0.95, false).lastBound())
        .hasMessageContaining("nothing left");
  }
}
