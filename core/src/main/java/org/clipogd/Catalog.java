package org.clipogd;

import java.io.File;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.design.Formulas;
import org.clipogd.internal.design.Measures;
import org.clipogd.internal.design.PolicyClass;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.RuleFactory;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Generator;
import org.clipogd.internal.population.Generators;
import org.jspecify.annotations.Nullable;

/**
 * The designs, estimators, populations and measures that can be named in a spec: the built-in ones,
 * and any formulas and policies of your own. A program whose users type specs needs one.
 *
 * <p>Catalogs are immutable and thread-safe. A bad argument throws {@link
 * IllegalArgumentException}.
 */
public final class Catalog {
  /** What an item is. */
  public enum Kind {
    DESIGN,
    ESTIMATOR,
    POPULATION,
    MEASURE
  }

  /**
   * A design, estimator, measure or population that can be asked for by name.
   *
   * @param name how a spec begins
   * @param summary what it is, in a sentence or two
   * @param source the paper or person that it comes from
   * @param parameters what a spec may set
   */
  public record Item(String name, String summary, String source, List<Parameter> parameters) {}

  private final Map<String, Formula> formulas;

  /** This is null while no design has been added, so that other uses need not load the designs. */
  private final @Nullable Registry<RuleFactory> designs;

  private Catalog(Map<String, Formula> formulas, @Nullable Registry<RuleFactory> designs) {
    this.formulas = formulas;
    this.designs = designs;
  }

  /** Returns the catalog of what is built in. */
  public static Catalog builtIn() {
    return new Catalog(Map.of(), null);
  }

  /**
   * Returns this catalog with a formula, whose text tells whether it is a design, a population or a
   * measure.
   */
  public Catalog withFormula(String name, String text) {
    return with(name, Formula.parse(name, text));
  }

  /**
   * Returns this catalog with the text of a file, as a formula that is named for the file's stem.
   */
  public Catalog withFormulaFile(String file, String text) {
    Formula formula = Formula.parse(file, text);
    String name =
        new File(file)
            .getName()
            .replaceFirst("(?i)(?<=.)(\\." + formula.kind().noun() + ")?\\.[^.]*$", "");
    return with(name, formula);
  }

  private Catalog with(String name, Formula formula) {
    Map<String, Formula> more = new LinkedHashMap<>(formulas);
    if (more.put(name, formula) != null) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "Two formulas are named %s. Rename one, or keep one.", Text.quote(name));
    }
    boolean isDesign = formula.kind() == FormulaKind.DESIGN;
    return new Catalog(
        more, isDesign ? Designs.with(designs(), Formulas.entry(name, formula)) : designs);
  }

  /**
   * Returns this catalog with a policy: a public class whose public constructor takes no arguments.
   */
  public Catalog withPolicy(Class<? extends Policy> policy) {
    return new Catalog(
        formulas, Designs.with(designs(), PolicyRule.entry(new PolicyClass(policy))));
  }

  /** Returns the design that a spec describes. */
  public Design design(String spec) {
    return new Design(new DesignSpec(designs().parse(spec)));
  }

  /** Returns the generated population that a spec describes. */
  public Population population(String spec) {
    Formula own = formulas.get(Spec.nameIn(spec));
    return Population.generated(populations().parse(spec), own == null ? "" : own.text());
  }

  /** Returns the measure that a spec describes. */
  public MeasureFormula measure(String spec) {
    return new MeasureFormula(measures().parse(spec));
  }

  /** Returns all items of a kind, the built-in ones first. */
  public List<Item> items(Kind kind) {
    Registry<?> registry =
        switch (kind) {
          case DESIGN -> designs();
          case ESTIMATOR -> EstimatorSpec.CATALOG;
          case POPULATION -> populations();
          case MEASURE -> measures();
        };
    return registry.entries().stream()
        .map(
            entry ->
                new Item(
                    entry.name(), entry.summary(), entry.source(), List.copyOf(entry.parameters())))
        .toList();
  }

  /** Returns the texts of your own formulas of a kind, by their names, in the order added. */
  public Map<String, String> formulas(Kind kind) {
    Map<String, String> texts = new LinkedHashMap<>();
    own(kind).forEach(each -> texts.put(each.getKey(), each.getValue().text()));
    return Collections.unmodifiableMap(texts);
  }

  private List<Map.Entry<String, Formula>> own(Kind kind) {
    return formulas.entrySet().stream()
        .filter(each -> each.getValue().kind().name().equals(kind.name()))
        .toList();
  }

  private Registry<RuleFactory> designs() {
    return designs == null ? Designs.CATALOG : designs;
  }

  private Registry<Generator> populations() {
    Registry<Generator> known = Generators.CATALOG;
    for (Map.Entry<String, Formula> own : own(Kind.POPULATION)) {
      known = known.with(Generators.entry(own.getKey(), own.getValue()));
    }
    return known;
  }

  /** A user's measure takes the place of a built-in one of its name. */
  private Registry<FormulaSpec> measures() {
    Registry<FormulaSpec> known = Measures.CATALOG;
    for (Map.Entry<String, Formula> own : own(Kind.MEASURE)) {
      known =
          known
              .without(entry -> entry.name().equals(own.getKey()))
              .with(FormulaSpec.entry(own.getKey(), own.getValue()));
    }
    return known;
  }
}
