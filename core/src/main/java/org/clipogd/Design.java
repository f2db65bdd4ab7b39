package org.clipogd;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.PolicyClass;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.RuleFactory;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.input.Spec;

/**
 * A way to set the probability of treatment, written {@code name} or {@code
 * name:key=value,key=value}. The command {@code clipogd designs} lists the built-in ones.
 *
 * <p>Designs are immutable and thread-safe. A bad spec throws {@link IllegalArgumentException}.
 */
public final class Design {
  final DesignSpec spec;

  Design(DesignSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a built-in design, such as {@code "clip-ogd"} or {@code "clip-ogd:step=0.25,batch=20"}.
   */
  public static Design of(String spec) {
    return new Design(DesignSpec.of(Objects.requireNonNull(spec, "spec")));
  }

  /**
   * Returns a design of your own. This form also runs on Spark.
   *
   * @param spec the {@linkplain Policy#name policy's name}, and any parameters
   * @param policy a public class with a public constructor that takes no arguments
   */
  public static Design of(String spec, Class<? extends Policy> policy) {
    return of(spec, new PolicyClass(Objects.requireNonNull(policy, "policy")));
  }

  /**
   * Returns a design of your own, made by a factory.
   *
   * @param spec the {@linkplain Policy#name policy's name}, and any parameters
   * @param factory returns a new policy at each call, and may be called by many threads at once
   */
  public static Design of(String spec, Supplier<? extends Policy> factory) {
    Objects.requireNonNull(spec, "spec");
    Entry<RuleFactory> entry = PolicyRule.entry(Objects.requireNonNull(factory, "factory"));
    return new Design(new DesignSpec(new Registry<>("design", List.of(entry)).parse(spec)));
  }

  /**
   * Returns a design of your own, stated as a formula. It runs on the vector kernel, on Spark and
   * live.
   *
   * <pre>{@code
   * Design.formula("fading:first=0.9", "param first = 0.8 \n p = 0.5 + (first - 0.5) / t");
   * }</pre>
   *
   * @param spec a name for it, and any parameters
   * @param text the formula, in the language of the manual's page on formulas
   */
  public static Design formula(String spec, String text) {
    return new Design(
        DesignSpec.ofFormula(
            Objects.requireNonNull(spec, "spec"), Objects.requireNonNull(text, "text")));
  }

  static List<Spec<RuleFactory>> specs(Design... designs) {
    return Stream.of(Objects.requireNonNull(designs, "designs"))
        .map(design -> Objects.requireNonNull(design, "design").spec.spec())
        .toList();
  }

  /**
   * Returns this design at every combination of some sweeps' values. Unlike {@link
   * Study#withSweeps}, that leaves a study's other designs alone.
   */
  public List<Design> swept(Sweep... sweeps) {
    return Axis.combinations(spec.spec(), Sweep.axes(sweeps)).stream()
        .map(DesignSpec::new)
        .map(Design::new)
        .toList();
  }

  /**
   * Returns this design's formula, with the formula's own defaults, if the language can state it.
   */
  public Optional<String> formulaText() {
    return spec.factory().formula().map(Formula::text);
  }

  /** Returns the design as it was written. */
  @Override
  public String toString() {
    return spec.text();
  }
}
