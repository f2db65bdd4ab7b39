package org.clipogd.internal.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.intake.ExperimentIntake;
import org.clipogd.internal.intake.MissingCovariate;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.table.column.Cells;

/**
 * What is known of the unit that {@code next} is asked about.
 *
 * @param settings each as COL=VALUE
 */
record NextUnit(List<String> settings) {
  static NextUnit of(Request request) {
    return new NextUnit(request.all(RunOptions.FOR));
  }

  /** Its cell in the column of this name, whatever the case of either. */
  Optional<String> cell(String column) {
    return settings.stream()
        .filter(setting -> names(setting, column))
        .map(NextUnit::value)
        .reduce((earlier, later) -> later);
  }

  private static boolean names(String setting, String column) {
    return Cells.key(setting.substring(0, Math.max(0, setting.indexOf('='))))
        .equals(Cells.key(column));
  }

  private static String value(String setting) {
    return setting.substring(setting.indexOf('=') + 1).strip();
  }

  /** Its covariates and groups, by the names that a log has for them. */
  Map<String, Double> features(ExperimentIntake.Finished log) {
    Map<String, Double> unit = new LinkedHashMap<>();
    settings.forEach(setting -> unit.putAll(features(setting, log)));
    return unit;
  }

  private static Map<String, Double> features(String setting, ExperimentIntake.Finished log) {
    String text = value(setting);
    for (MissingCovariate covariate : log.filled()) {
      if (names(setting, covariate.name())) {
        boolean isMissing = Cells.isMissing(text);
        return Map.of(
            covariate.name(),
            isMissing ? covariate.constant() : number(covariate.name(), text),
            covariate.indicator(),
            isMissing ? 1.0 : 0.0);
      }
    }
    Map<String, Double> features = new LinkedHashMap<>();
    for (String name :
        Stream.concat(
                log.observations().covariates().stream(), log.observations().groups().stream())
            .toList()) {
      if (names(setting, name)) {
        features.put(name, number(name, text));
      } else if (name.contains("=") && names(setting, name.substring(0, name.indexOf('=')))) {
        // A category sets every group of its column.
        features.put(name, Cells.key(value(name)).equals(Cells.key(text)) ? 1.0 : 0.0);
      }
    }
    // The library refuses a name that the log lacks, and lists those that it has.
    return features.isEmpty() ? Map.of(setting, 1.0) : features;
  }

  private static double number(String name, String text) {
    double word = Cells.yesOrNo(text);
    return Double.isNaN(word) ? Numbers.real(Text.of("{for} %s", name), text) : word;
  }
}
