package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clipogd.GridPoint;
import org.clipogd.Sample;
import org.clipogd.Sweep;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/**
 * The columns that say where each row of a result lies in its sweep. Outside a sweep they add
 * nothing.
 */
public final class SweepColumns {
  private static final String DESIGN = "design";
  private static final String ESTIMATOR = "estimator";
  private static final String POPULATION = "population";

  private final List<GridPoint> points;
  private final boolean hasSweepOption;
  private final boolean namesPopulation;

  /** The fields of the swept parameters, in the order of the sweeps, each with its values. */
  private final Map<String, Set<Object>> swept = new LinkedHashMap<>();

  /** Those that take several values, each with the way that people see one. */
  private final Map<String, Function<Object, String>> varied = new LinkedHashMap<>();

  /**
   * Finds the columns of some rows.
   *
   * @param listsPopulations whether the request gave its population as a list or an object
   */
  public SweepColumns(List<GridPoint> points, List<Sweep> sweeps, boolean listsPopulations) {
    this.points = points;
    hasSweepOption = !sweeps.isEmpty();
    namesPopulation = hasSweepOption || listsPopulations;
    List<String> order = sweeps.stream().map(Sweep::parameter).toList();
    points.stream()
        .flatMap(point -> point.parameters().entrySet().stream())
        .sorted(Comparator.comparingInt(each -> order.indexOf(parameter(each.getKey()))))
        .forEach(
            each ->
                swept
                    .computeIfAbsent(each.getKey(), key -> new LinkedHashSet<>())
                    .add(each.getValue()));
    swept.forEach(
        (field, values) -> {
          if (values.size() > 1) {
            varied.put(field, Display.distinctly(values));
          }
        });
  }

  /** The parameter that a field such as {@code design_step} holds. */
  private static String parameter(String field) {
    return field.substring(field.indexOf('_') + 1);
  }

  /** The estimators, in the order asked. */
  public List<String> estimators() {
    return points.stream().map(GridPoint::estimator).distinct().toList();
  }

  /** Whether some design's parameter takes several values. */
  public boolean variesDesigns() {
    return varied.keySet().stream().anyMatch(field -> field.startsWith(DESIGN));
  }

  /** Whether the request has the option, and not only specs with sweeps of their own. */
  boolean hasSweepOption() {
    return hasSweepOption;
  }

  /** The fields of the parameters that take several values. */
  List<String> varied() {
    return List.copyOf(varied.keySet());
  }

  /**
   * Makes a table for programs, with the population before some fields and the swept parameters
   * after them.
   */
  public <R extends GridPoint> ResultTable<R> table(List<Field<R>> fields, List<R> rows) {
    return ResultTable.of(
        withParameters(
            namesPopulation
                ? Stream.concat(Stream.of(SweepColumns.<R>population()), fields.stream()).toList()
                : fields),
        rows);
  }

  /**
   * The fields that a table of samples starts with. It names the population only if there are
   * several.
   */
  List<Field<Sample>> beforeSamples() {
    return points.stream().map(GridPoint::population).distinct().count() > 1
        ? List.of(population())
        : List.of();
  }

  /** The population as it was written. One that comes from data is missing. */
  static <R extends GridPoint> Field<R> population() {
    return Field.of(POPULATION, row -> row.population().isEmpty() ? Double.NaN : row.population());
  }

  /** Adds a field for each swept parameter. */
  <R extends GridPoint> List<Field<R>> withParameters(List<Field<R>> fields) {
    List<Field<R>> all = new ArrayList<>(fields);
    for (String field : swept.keySet()) {
      all.add(
          Field.of(
              ResultTable.freeName(field, all),
              row -> {
                Object value = row.parameters().getOrDefault(field, Double.NaN);
                return value instanceof Double number ? Field.wholeIfAble(number) : value;
              }));
    }
    return all;
  }

  /**
   * Puts before some columns those that tell people which row is which, with the estimator only
   * where it differs.
   */
  <R extends GridPoint> List<Field<R>> forPeople(List<R> rows, List<Field<R>> rest) {
    List<Field<R>> columns = new ArrayList<>(List.of(Field.forPeople(DESIGN, this::design)));
    if (rows.stream().map(this::estimator).distinct().count() > 1) {
      columns.add(Field.forPeople(ESTIMATOR, this::estimator));
    }
    columns.addAll(parameterColumns(rows, field -> true));
    columns.addAll(rest);
    return columns;
  }

  /**
   * The columns for people of some of the varied parameters, and of the population where that
   * differs in more.
   */
  <R extends GridPoint> List<Field<R>> parameterColumns(List<R> rows, Predicate<String> isShown) {
    List<Field<R>> columns = new ArrayList<>();
    if (hasSeveralPopulations()) {
      columns.add(Field.forPeople(POPULATION, this::populationOf));
    }
    varied.keySet().stream()
        .filter(isShown)
        .filter(field -> rows.stream().anyMatch(row -> row.parameters().containsKey(field)))
        .forEach(field -> columns.add(Field.forPeople(heading(field), row -> shown(row, field))));
    return columns;
  }

  /** Whether the result has several parts, and so its figures a panel for each. */
  boolean hasPanels() {
    return hasSeveralPopulations()
        || varied.keySet().stream()
            .anyMatch(field -> field.startsWith(POPULATION) || field.startsWith("measure"));
  }

  /** Whether the populations differ in more than their varied parameters. */
  boolean hasSeveralPopulations() {
    return points.stream().map(this::populationOf).distinct().count() > 1;
  }

  /** A parameter's name, or its whole field where two have that name. */
  String heading(String field) {
    return varied.keySet().stream()
                .filter(other -> parameter(other).equals(parameter(field)))
                .count()
            > 1
        ? field.replace('_', ' ')
        : parameter(field);
  }

  /** A row's value of a varied parameter as people see it, or "" if it has none. */
  String shown(GridPoint row, String field) {
    Object value = row.parameters().get(field);
    return value == null ? "" : Objects.requireNonNull(varied.get(field)).apply(value);
  }

  /** Names a row's values of some of the varied parameters, as in "mean1 = 0.4". */
  List<String> settings(GridPoint row, Predicate<String> isNamed) {
    return varied.keySet().stream()
        .filter(isNamed)
        .filter(row.parameters()::containsKey)
        .map(field -> heading(field) + " = " + shown(row, field))
        .toList();
  }

  /** A row's design, without the parameters that have columns. */
  String design(GridPoint row) {
    return without(row.design(), DESIGN, row);
  }

  String estimator(GridPoint row) {
    return without(row.estimator(), ESTIMATOR, row);
  }

  String populationOf(GridPoint row) {
    return without(row.population(), POPULATION, row);
  }

  private String without(String spec, String kind, GridPoint row) {
    return Spec.without(
        spec,
        row.parameters().keySet().stream()
            .filter(field -> field.startsWith(kind) && varied.containsKey(field))
            .map(SweepColumns::parameter)
            .toList());
  }
}
