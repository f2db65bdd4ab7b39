package org.clipogd.internal.intake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/**
 * A covariate that some rows lack. They get a constant, and an indicator of that joins the
 * covariates, so that no unit is lost (Zhao and Ding, 2022).
 *
 * @param constant the mean of its other rows, which is the best guess in an arm where none lacks it
 * @param indicator the name of that further covariate. Those that the same rows lack share one.
 */
public record MissingCovariate(String name, double constant, String indicator) {
  /** Fills the NaNs of some covariates in place, and adds the indicators after them. */
  static List<MissingCovariate> fill(Map<String, double[]> covariates, Consumer<Message> warnings) {
    List<MissingCovariate> filled = new ArrayList<>();
    Map<BitSet, String> indicators = new HashMap<>();
    for (Map.Entry<String, double[]> covariate : new LinkedHashMap<>(covariates).entrySet()) {
      String name = covariate.getKey();
      double[] values = covariate.getValue();
      BitSet blanks = Rows.where(values.length, row -> Double.isNaN(values[row]));
      if (blanks.isEmpty()) {
        continue;
      }
      double mean = Arrays.stream(values).filter(value -> !Double.isNaN(value)).average().orElse(0);
      blanks.stream().forEach(row -> values[row] = mean);
      filled.add(
          new MissingCovariate(
              name,
              mean,
              indicators.computeIfAbsent(
                  blanks, rows -> addIndicator(covariates, name, rows, values.length))));
      warnings.accept(
          Text.warning(
              "missing_covariate",
              "The covariate %s is missing in %s. They are kept, with its mean, and an indicator of"
                  + " them joins the covariates. To drop them instead, use {drop-missing}.",
              Text.quote(name),
              Numbers.counted(blanks.cardinality(), "row")));
    }
    return filled;
  }

  private static String addIndicator(
      Map<String, double[]> covariates, String name, BitSet blanks, int rows) {
    if (covariates.size() >= Limits.FEATURES) {
      throw Reason.PAST_LIMIT.refusal(
          "The covariate %s has missing values, and their indicator would pass the limit of %d"
              + " covariates. Use fewer, or leave such rows out with {drop-missing}.",
          Text.quote(name), Limits.FEATURES);
    }
    String indicator = name + " is missing";
    if (covariates.put(
            indicator,
            IntStream.range(0, rows).mapToDouble(row -> blanks.get(row) ? 1 : 0).toArray())
        != null) {
      throw Limits.givenTwice("covariate", indicator);
    }
    return indicator;
  }
}
