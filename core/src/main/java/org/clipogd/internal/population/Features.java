package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.Names;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/**
 * The names of what is known of each unit before it is assigned: numbers, and groups that it is in
 * or not. As columns, the covariates come first.
 */
public record Features(List<String> covariates, List<String> groups) implements Serializable {

  public static final Features NONE = new Features(List.of(), List.of());

  /** The name under which all units are reported as a group. */
  public static final String EVERYONE = "everyone";

  public Features {
    covariates = checked("covariate", covariates);
    groups = checked("group", groups);
    if (groups.contains(EVERYONE)) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "No group can be named everyone, which stands for all units. Rename it.");
    }
  }

  private static List<String> checked(String kind, List<String> names) {
    Limits.check("the number of " + kind + "s", names.size(), 0, Limits.FEATURES);
    for (String name : names) {
      if (name.isBlank()) {
        throw Reason.INVALID_DATA.refusal("A %s has no name. Give it one.", kind);
      }
      if (Collections.frequency(names, name) > 1) {
        throw Limits.givenTwice(kind, name);
      }
    }
    return List.copyOf(names);
  }

  /** Names the features in some columns. */
  public static Features of(Map<String, double[]> covariates, Map<String, BitSet> groups) {
    return new Features(List.copyOf(covariates.keySet()), List.copyOf(groups.keySet()));
  }

  /** Lists those columns in order, with 1 for a group's member and 0 for any other unit. */
  public static List<double[]> columns(
      Map<String, double[]> covariates, Map<String, BitSet> groups, int units) {
    List<double[]> columns = new ArrayList<>(covariates.values());
    for (BitSet members : groups.values()) {
      columns.add(
          IntStream.range(0, units).mapToDouble(unit -> members.get(unit) ? 1 : 0).toArray());
    }
    return columns;
  }

  /** Makes this many covariates and groups, under the names that formulas have for them. */
  public static Features numbered(int covariates, int groups) {
    return new Features(numbered("x", covariates), numbered("g", groups));
  }

  private static List<String> numbered(String letter, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> letter + number).toList();
  }

  /** The columns' names. */
  public List<String> names() {
    return Stream.concat(covariates.stream(), groups.stream()).toList();
  }

  /** The number of columns. */
  public int size() {
    return covariates.size() + groups.size();
  }

  /** Refuses a design or a measure that reads a covariate or a group that these lack. */
  public void checkReadBy(String name, Formula formula) {
    for (int index = 0; index < Limits.FEATURES; index++) {
      if (index >= covariates.size() && formula.reads(Names.covariate(index))) {
        throw lack(name, Names.covariate(index), covariates.size(), "covariate");
      }
      if (index >= groups.size() && formula.reads(Names.group(index))) {
        throw lack(name, Names.group(index), groups.size(), "group");
      }
    }
  }

  private static BadInput lack(String reader, String name, int known, String kind) {
    return Reason.INVALID_DATA.refusal(
        "%s reads %s, but the units have %s. Give them more ({%s}), or change the formula.",
        reader,
        name,
        known == 0 ? "no " + kind + "s" : "only " + Numbers.counted(known, kind),
        kind);
  }

  /** Refuses columns that are not these features of this many units. */
  public void check(List<double[]> columns, int units) {
    for (int column = 0; column < size(); column++) {
      double[] values = columns.get(column);
      if (values.length != units) {
        throw Reason.INVALID_DATA.refusal(
            "The %s has %,d values for %,d units. Give one for every unit.",
            describe(column), values.length, units);
      }
      for (int unit = 0; unit < units; unit++) {
        if (!suits(column, values[unit])) {
          throw refusal(column, Text.of(" at %s", Text.position(unit)), values[unit]);
        }
      }
    }
  }

  /** Refuses a row that is not these features of one unit. */
  public void check(double[] unit) {
    for (int column = 0; column < size(); column++) {
      if (!suits(column, unit[column])) {
        throw refusal(column, Text.EMPTY, unit[column]);
      }
    }
  }

  private boolean suits(int column, double value) {
    return column < covariates.size() ? Limits.isOutcome(value) : value == 0 || value == 1;
  }

  private BadInput refusal(int column, Text place, double value) {
    return Reason.INVALID_DATA.refusal(
        "The %s%s is %s. %s",
        describe(column),
        place,
        value,
        column < covariates.size()
            ? "Give a number of at most 1e50 in magnitude, or leave the unit out."
            : "Give 1 for a unit in the group, and 0 for any other.");
  }

  private String describe(int column) {
    return column < covariates.size()
        ? "covariate " + Text.quote(covariates.get(column))
        : "group " + Text.quote(groups.get(column - covariates.size()));
  }
}
