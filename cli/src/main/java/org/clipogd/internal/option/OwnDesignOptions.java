package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that bring in a user's designs. */
public final class OwnDesignOptions {
  @Mixin FormulaOptions formulas = new FormulaOptions();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Load your own designs in Java. Repeatable.")
  List<Path> plugins = new ArrayList<>();

  public DesignLibrary load(Inline inline) {
    return new DesignLibrary(formulas.load(inline), plugins);
  }
}
