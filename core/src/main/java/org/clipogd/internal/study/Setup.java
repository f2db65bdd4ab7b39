package org.clipogd.internal.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.GridPoint;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.RuleFactory;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.Generator;
import org.clipogd.internal.population.Source;
import org.jspecify.annotations.Nullable;

/**
 * What a study or a plan plays: some designs under some estimators, on one population.
 *
 * @param population how a generated one was written, or null for data
 * @param identity names the population in a checkpoint. It may have to digest the data.
 */
public record Setup(
    Source source,
    @Nullable Spec<Generator> population,
    Supplier<Map<String, String>> identity,
    List<Spec<RuleFactory>> designSpecs,
    List<Spec<EstimatorStatement>> estimatorSpecs,
    List<Spec<FormulaSpec>> measures) {

  /** The prefix of the fields that hold a design's swept parameters. */
  static final String OF_DESIGN = "design_";

  public Setup withEstimators(List<Spec<EstimatorStatement>> others) {
    return new Setup(source, population, identity, designSpecs, others, measures);
  }

  public Setup withMeasures(List<Spec<FormulaSpec>> others) {
    return new Setup(source, population, identity, designSpecs, estimatorSpecs, others);
  }

  public Setup withSource(Source other) {
    return new Setup(other, population, identity, designSpecs, estimatorSpecs, measures);
  }

  /**
   * Its designs with their measures, under the default estimator. It refuses any that do not suit
   * the units.
   */
  public List<DesignSpec> designs() {
    List<FormulaSpec> formulas = measures.stream().map(Spec::value).toList();
    return designSpecs.stream()
        .map(spec -> new DesignSpec(spec).measuredBy(formulas).on(source.features()))
        .toList();
  }

  public List<EstimatorSpec> estimators() {
    return estimatorSpecs.stream().map(EstimatorSpec::new).toList();
  }

  /** Refuses a sweep that applies to none of some setups, or that would give them too many rows. */
  public static void checkSweep(List<Setup> setups, List<Axis> axes, int horizons) {
    Axis.checkKnown(axes, setups.stream().flatMap(setup -> setup.specs().stream()).toList());
    double rows = horizons * setups.stream().mapToDouble(setup -> setup.rows(axes)).sum();
    if (rows > Limits.RESULT_ROWS) {
      throw Reason.PAST_LIMIT.refusal(
          "The sweep would give %,.0f rows, past the limit of %,d. Give it fewer values, designs or"
              + " horizons.",
          rows, Limits.RESULT_ROWS);
    }
  }

  private List<Spec<?>> specs() {
    return Stream.<List<? extends Spec<?>>>of(
            designSpecs, estimatorSpecs, Stream.ofNullable(population).toList(), measures)
        .<Spec<?>>flatMap(List::stream)
        .toList();
  }

  private double rows(List<Axis> axes) {
    Map<Boolean, List<Axis>> bySplitting =
        axes.stream().collect(Collectors.partitioningBy(this::isSplitBy));
    List<Axis> within = Objects.requireNonNull(bySplitting.get(false));
    ToDoubleFunction<Spec<?>> variants =
        spec -> Axis.size(within.stream().filter(axis -> axis.appliesTo(spec)).toList());
    return Axis.size(Objects.requireNonNull(bySplitting.get(true)))
        * designSpecs.stream().mapToDouble(variants).sum()
        * estimatorSpecs.stream().mapToDouble(variants).sum();
  }

  /**
   * Whether each value needs a setup of its own, since it does not just add designs or just add
   * estimators.
   */
  private boolean isSplitBy(Axis axis) {
    return (population != null && axis.appliesTo(population))
        || measures.stream().anyMatch(axis::appliesTo)
        || (designSpecs.stream().anyMatch(axis::appliesTo)
            && estimatorSpecs.stream().anyMatch(axis::appliesTo));
  }

  /** Returns the setups that play every combination of some axes' values. */
  public List<Setup> swept(List<Axis> axes) {
    List<Setup> setups = List.of(this);
    for (Axis axis : axes) {
      List<Axis> parts =
          isSplitBy(axis)
              ? axis.values().stream().map(value -> new Axis(axis.name(), List.of(value))).toList()
              : List.of(axis);
      setups = setups.stream().flatMap(setup -> parts.stream().map(setup::varied)).toList();
    }
    return setups;
  }

  private Setup varied(Axis axis) {
    Spec<Generator> law = population == null ? null : axis.vary(List.of(population)).get(0);
    return new Setup(
        law == null ? source : source.from(law.value()),
        law,
        identity,
        axis.vary(designSpecs),
        axis.vary(estimatorSpecs),
        axis.vary(measures));
  }

  /** Where one of its designs lies in a sweep, under its estimator. */
  public GridPoint point(DesignSpec design) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    design.spec().swept().forEach((name, value) -> parameters.put(OF_DESIGN + name, value));
    design
        .estimator()
        .spec()
        .swept()
        .forEach((name, value) -> parameters.put("estimator_" + name, value));
    if (population != null) {
      population.swept().forEach((name, value) -> parameters.put("population_" + name, value));
    }
    for (Spec<FormulaSpec> measure : measures) {
      // Two measures may have parameters of one name, and be swept apart.
      measure
          .swept()
          .forEach(
              (name, value) ->
                  parameters.put(
                      parameters.getOrDefault("measure_" + name, value).equals(value)
                          ? "measure_" + name
                          : "measure_" + measure.entry().name() + "_" + name,
                      value));
    }
    return new Point(
        design.text(),
        design.estimator().text(),
        population == null ? "" : population.text(),
        Collections.unmodifiableMap(parameters));
  }

  private record Point(
      String design, String estimator, String population, Map<String, Object> parameters)
      implements GridPoint {}

  /** What tells it from the other setups of a sweep: its population, and any swept measure. */
  public String label() {
    return Stream.concat(
            Stream.ofNullable(population),
            measures.stream().filter(measure -> !measure.swept().isEmpty()))
        .map(Spec::text)
        .collect(Collectors.joining(", "));
  }
}
