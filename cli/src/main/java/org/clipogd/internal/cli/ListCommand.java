package org.clipogd.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.CatalogAnswer;
import org.clipogd.internal.population.Generators;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists a catalog, which is the very one that parses what users type. */
abstract class ListCommand extends Question {
  private ListCommand() {}

  @Command(
      name = "designs",
      description = "List the designs, with their parameters, defaults and sources.")
  static final class OfDesigns extends ListCommand {
    @Option(
        names = "--plugin",
        paramLabel = "JAR",
        description = "List your own designs too. Repeatable.")
    List<Path> plugins = new ArrayList<>();

    @Override
    Answer answer(Context context, Map<String, double[]> arrays) {
      try (Plugins loaded = Plugins.load(plugins)) {
        return new CatalogAnswer(loaded.catalog());
      }
    }
  }

  @Command(
      name = "populations",
      description = "List the generated populations, with their parameters and defaults.")
  static final class OfPopulations extends ListCommand {
    @Override
    Answer answer(Context context, Map<String, double[]> arrays) {
      return new CatalogAnswer(Generators.CATALOG);
    }
  }
}
