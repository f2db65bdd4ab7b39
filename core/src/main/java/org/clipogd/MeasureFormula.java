package org.clipogd;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.internal.design.Measures;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Spec;

/**
 * A measure of your own, or a built-in one: a formula that follows every replication of a study,
 * and reports on it. It changes nothing else in a row.
 *
 * <pre>{@code
 * MeasureFormula failures = MeasureFormula.of("failures", "state n = 0 \n n += y == 0 \n report n");
 * Reported count = Engine.create().run(study.withMeasures(failures)).rows().get(0).reports().get(0);
 * }</pre>
 *
 * <p>It is immutable and thread-safe. A bad spec or text throws {@link IllegalArgumentException}.
 */
public final class MeasureFormula {
  private final Spec<FormulaSpec> spec;

  MeasureFormula(Spec<FormulaSpec> spec) {
    this.spec = spec;
  }

  /**
   * Returns a built-in measure. {@code "allocation"} reports {@code probability}, {@code
   * treated_share} and {@code mean_outcome}.
   */
  public static MeasureFormula of(String spec) {
    return new MeasureFormula(Measures.CATALOG.parse(Objects.requireNonNull(spec, "spec")));
  }

  /**
   * Returns a measure of your own.
   *
   * @param spec a name for it, and any parameters
   * @param text the formula, in the language of the manual's page on formulas
   */
  public static MeasureFormula of(String spec, String text) {
    Objects.requireNonNull(spec, "spec");
    return new MeasureFormula(
        FormulaSpec.parse(
            spec, Objects.requireNonNull(text, "text"), FormulaKind.MEASURE, FormulaSpec::entry));
  }

  static List<Spec<FormulaSpec>> specs(MeasureFormula... measures) {
    return Stream.of(Objects.requireNonNull(measures, "measures"))
        .map(measure -> Objects.requireNonNull(measure, "measure").spec)
        .toList();
  }

  /** Returns its name, without any parameters. */
  public String name() {
    return spec.value().name();
  }

  /** Returns the parameters that its spec sets, in alphabetical order. */
  public Map<String, Double> settings() {
    return Collections.unmodifiableMap(new TreeMap<>(spec.value().settings()));
  }

  /** Returns its formula. */
  public String formulaText() {
    return spec.value().formula().text();
  }

  /** Returns the measure as it was written. */
  @Override
  public String toString() {
    return spec.text();
  }
}
