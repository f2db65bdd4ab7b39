package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.table.Column;
import org.clipogd.internal.table.Table;
import picocli.CommandLine.Option;

/** The options that name what is known of each unit before it is assigned. */
public final class FeatureOptions {
  @Option(
      names = "--covariate",
      paramLabel = "COL",
      description = "A column of numbers, for ridge and for a formula's x1, x2, ... Up to 8.")
  List<String> covariates = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "COL",
      description =
          "A column of 0 or 1, for mgate, the groups' results and a formula's g1, g2, ... Up to 8.")
  List<String> groups = new ArrayList<>();

  /** Some features, and a column for each. */
  public record Columns(Features features, List<double[]> values) {}

  /** A command's own columns, and then these. */
  public Column[] after(Column... own) {
    Features asked = new Features(covariates, groups);
    return Stream.of(
            Stream.of(own),
            asked.covariates().stream().map(Column::covariate),
            asked.groups().stream().map(Column::group))
        .flatMap(Function.identity())
        .toArray(Column[]::new);
  }

  /** How many columns that adds. */
  public int count() {
    return covariates.size() + groups.size();
  }

  /** The last columns of a table that was read so, or those that a request holds. */
  public Columns of(Table table, Inline inline) {
    if (count() > 0 && inline.hasFeatures()) {
      throw BadInput.of(
          "Covariates or groups are given both as columns and as arrays. Give them all one way.");
    }
    if (count() == 0) {
      return inline.features();
    }
    if (table.names().isEmpty()) {
      throw BadInput.of(
          "covariates and groups can name only columns of a file. Beside arrays, give arrays, as in"
              + " {\"age\": [31, 45]}.");
    }
    int first = table.columns().size() - count();
    List<String> names = table.names().subList(first, first + count());
    return new Columns(
        new Features(
            names.subList(0, covariates.size()), names.subList(covariates.size(), count())),
        table.columns().subList(first, first + count()));
  }

  /** The options that were given, as fields of a request. */
  Map<String, Object> given() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (!covariates.isEmpty()) {
      fields.put("covariate", List.copyOf(covariates));
    }
    if (!groups.isEmpty()) {
      fields.put("group", List.copyOf(groups));
    }
    return fields;
  }
}
