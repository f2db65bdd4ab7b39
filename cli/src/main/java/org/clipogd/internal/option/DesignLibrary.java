package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.design.Family;
import org.clipogd.internal.design.Formulas;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Catalog;

/** The designs that a command may play: the built-in ones, and the user's formulas and plug-ins. */
public final class DesignLibrary implements AutoCloseable {
  private final Map<String, Formula> formulas;
  private final List<Path> jars;
  private final Plugins plugins;

  DesignLibrary(Map<String, Formula> formulas, List<Path> jars) {
    Catalog<Family> known = Designs.CATALOG;
    for (Map.Entry<String, Formula> formula : formulas.entrySet()) {
      known = Designs.with(known, Formulas.entry(formula.getKey(), formula.getValue()));
    }
    this.formulas = formulas;
    this.jars = List.copyOf(jars);
    this.plugins = Plugins.load(jars, known);
  }

  /** The built-in designs alone. */
  public static DesignLibrary builtIn() {
    return new DesignLibrary(Map.of(), List.of());
  }

  public Catalog<Family> catalog() {
    return plugins.catalog();
  }

  public List<Path> jars() {
    return jars;
  }

  /** Each formula's text by its name. */
  Map<String, String> formulas() {
    Map<String, String> texts = new TreeMap<>();
    formulas.forEach((name, formula) -> texts.put(name, formula.text()));
    return texts;
  }

  /** The designs that were asked for; or if none were, the defaults and every formula. */
  public List<Recipe> recipes(List<String> asked, String... defaults) {
    Stream<String> specs =
        asked.isEmpty()
            ? Stream.concat(Stream.of(defaults), formulas.keySet().stream())
            : asked.stream();
    return specs.map(spec -> Recipe.of(spec, catalog())).toList();
  }

  /** A warning for each formula that none of these designs plays. */
  public List<String> unplayed(List<Recipe> designs) {
    Set<String> played =
        designs.stream().map(design -> Catalog.nameIn(design.text())).collect(Collectors.toSet());
    return formulas.keySet().stream()
        .filter(name -> !played.contains(name))
        .map(
            name ->
                "The formula "
                    + BadInput.quote(name)
                    + " is not played, since no --design names it. Add one.")
        .toList();
  }

  @Override
  public void close() {
    plugins.close();
  }
}
