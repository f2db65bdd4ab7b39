package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.table.ColumnRequest;
import org.clipogd.internal.table.Role;
import org.clipogd.internal.table.RowOrigin;
import org.clipogd.internal.table.Table;
import picocli.CommandLine.Option;

/** The options that name what is known of each unit before it is assigned. */
public final class FeatureOptions {
  @Option(
      names = "--covariate",
      paramLabel = "COL",
      description =
          "A column of numbers, known before the assignment: for ols, ridge and a formula's x1, x2,"
              + " ... Up to 8.")
  List<String> covariates = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "COL",
      description =
          "A column of 0 or 1, or of categories with a group for each: for the groups' results,"
              + " mgate and a formula's g1, g2, ... Up to 8, and in analyze 100.")
  List<String> groups = new ArrayList<>();

  /** The columns that they name. */
  public List<ColumnRequest> wanted() {
    Features asked = new Features(covariates, List.of());
    return Stream.concat(
            asked.covariates().stream()
                .map(name -> ColumnRequest.of(Role.COVARIATE, "covariate", name)),
            groups.stream().map(name -> ColumnRequest.of(Role.GROUP, "group", name)))
        .toList();
  }

  /** A table that was read so, or sent as arrays, with any features that a request holds. */
  public Table complete(Table table, Inline inline) {
    if (wanted().isEmpty()) {
      return table.with(inline.features());
    }
    if (inline.hasFeatures()) {
      throw Reason.INVALID_VALUE.refusal(
          "Covariates or groups are given both as columns and as arrays. Give them all one way.");
    }
    if (table.origin() == RowOrigin.ARRAYS) {
      throw Reason.INVALID_VALUE.refusal(
          "covariates and groups can name only columns of a file. Beside arrays, give arrays, as in"
              + " {\"age\": [31, 45]}.");
    }
    return table;
  }

  /** The options that were given, as fields of a request. */
  Given given() {
    return new Given()
        .with("covariate", List.copyOf(covariates))
        .with("group", List.copyOf(groups));
  }
}
