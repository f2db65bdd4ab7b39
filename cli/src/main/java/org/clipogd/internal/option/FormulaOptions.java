package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that brings in a user's formulas. */
public final class FormulaOptions {
  @Option(
      names = "--formula",
      paramLabel = "FILE",
      description = "A design, population or measure of your own, named for the file. Repeatable.")
  List<Path> files = new ArrayList<>();

  public OwnFormulas load(Inline inline) {
    return FormulaFiles.read(files, inline);
  }
}
