package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that bring in a user's designs. */
public final class OwnDesignOptions {
  @Option(
      names = "--formula",
      paramLabel = "FILE",
      description = "A design of your own as a formula, named for the file. Repeatable.")
  List<Path> formulas = new ArrayList<>();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Load your own designs in Java. Repeatable.")
  List<Path> plugins = new ArrayList<>();

  public DesignLibrary load(Inline inline) {
    return new DesignLibrary(FormulaFiles.read(formulas, inline), plugins);
  }
}
