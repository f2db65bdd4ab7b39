package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.table.Cells;
import picocli.CommandLine.Option;

/** The option that says what is known of the unit to be assigned. */
public final class NextUnit {
  @Option(
      names = "--for",
      paramLabel = "COL=VALUE",
      description =
          "A covariate or a group of the next unit, for a design that reads those. Repeatable.")
  List<String> values = new ArrayList<>();

  /**
   * The unit's features.
   *
   * @param areNeeded whether the design reads them
   */
  public double[] features(Features known, boolean areNeeded) {
    double[] unit = new double[known.size()];
    Arrays.fill(unit, Double.NaN);
    values.forEach(value -> enter(value, known, unit));
    for (int column = 0; column < unit.length; column++) {
      if (Double.isNaN(unit[column]) && areNeeded) {
        throw Reason.MISSING_OPTION.refusal(
            "This design sets a probability for each unit, from what is known of it. Add --for %s.",
            Text.quote(
                known.names().get(column)
                    + (known.names().get(column).contains("=") ? "" : "=VALUE")));
      }
    }
    double[] whole = Arrays.stream(unit).map(value -> Double.isNaN(value) ? 0 : value).toArray();
    known.check(whole);
    return whole;
  }

  private static void enter(String given, Features known, double[] unit) {
    int split = given.indexOf('=');
    String name = given.substring(0, Math.max(0, split));
    String text = given.substring(split + 1).strip();
    boolean isFound = false;
    for (int column = 0; column < unit.length; column++) {
      String own = known.names().get(column);
      if (own.equals(name)) {
        double word = Cells.yesOrNo(text);
        unit[column] = Double.isNaN(word) ? Numbers.real("--for " + name, text) : word;
        isFound = true;
      } else if (column >= known.covariates().size() && own.startsWith(name + "=")) {
        unit[column] = Cells.key(own.substring(split + 1)).equals(Cells.key(text)) ? 1 : 0;
        isFound |= unit[column] == 1;
      }
    }
    if (!isFound) {
      throw Reason.UNKNOWN_NAME.refusal(
          "--for %s is none of the log's covariates and groups, which are: %s. Give it as"
              + " COL=VALUE, for a --covariate or a --group.",
          Text.quote(given),
          known.size() == 0
              ? "none"
              : known.names().stream().map(Text::quote).collect(Collectors.joining(", ")));
    }
  }
}
