package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.RuleFactory;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.input.Registry;

/** The designs that a command may play: the built-in ones, and the user's formulas and plug-ins. */
public final class DesignLibrary implements AutoCloseable {
  private final OwnFormulas formulas;
  private final List<Path> jars;
  private final Plugins plugins;

  DesignLibrary(OwnFormulas formulas, List<Path> jars) {
    this.formulas = formulas;
    this.jars = List.copyOf(jars);
    this.plugins = Plugins.load(jars, formulas.designs());
  }

  /** The built-in designs alone. */
  public static DesignLibrary builtIn() {
    return new DesignLibrary(OwnFormulas.NONE, List.of());
  }

  public Registry<RuleFactory> catalog() {
    return plugins.catalog();
  }

  public List<Path> jars() {
    return jars;
  }

  /** The formulas that it was made from, of any subject. */
  public OwnFormulas formulas() {
    return formulas;
  }

  /** The designs that were asked for; or if none were, the defaults and every formula. */
  public List<DesignSpec> specs(List<String> asked, String... defaults) {
    Stream<String> specs =
        asked.isEmpty()
            ? Stream.concat(Stream.of(defaults), formulas.names(FormulaKind.DESIGN).stream())
            : asked.stream();
    return specs.map(spec -> DesignSpec.of(spec, catalog())).toList();
  }

  /** A warning for each formula that none of these designs plays. */
  public List<String> unplayed(List<DesignSpec> designs) {
    return formulas.unplayed(FormulaKind.DESIGN, designs.stream().map(DesignSpec::text).toList());
  }

  @Override
  public void close() {
    plugins.close();
  }
}
