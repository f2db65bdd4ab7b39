package org.clipogd.internal.command;

import java.util.List;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.FormulaOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.OwnDesignOptions;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.CatalogAnswer;
import org.clipogd.internal.output.FormulaAnswer;
import org.clipogd.internal.run.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists a catalog, which is the very one that parses what users type. */
abstract class ListCommand extends AnsweringCommand {
  private ListCommand() {}

  @Command(
      name = "designs",
      description = "List the designs, with their parameters, defaults and sources.")
  static final class OfDesigns extends ListCommand {
    @Mixin OwnDesignOptions own = new OwnDesignOptions();

    @Option(
        names = "--show",
        paramLabel = "NAME",
        description = "Print a design as a formula, to copy and change.")
    @Nullable String show;

    @Override
    Answer answer(Context context, Inline inline) {
      try (DesignLibrary library = own.load(inline)) {
        return show == null
            ? new CatalogAnswer(library.catalog())
            : formulaOf(DesignSpec.of(show, library.catalog()));
      }
    }

    private static Answer formulaOf(DesignSpec design) {
      String name = Registry.nameIn(design.text());
      Formula formula =
          design
              .factory()
              .formula()
              .orElseThrow(
                  () ->
                      Reason.INVALID_VALUE.refusal(
                          "No formula can state %s. A formula flips one coin in each round, from"
                              + " the outcomes that it was shown. Start from another design, such"
                              + " as clip-smt.",
                          name));
      List<String> warnings =
          design.text().contains("=")
              ? List.of(
                  "The formula has its own defaults. Set its parameters, batch and delay among"
                      + " them, in --design.")
              : List.of();
      return new FormulaAnswer(design.text(), formula, warnings);
    }
  }

  @Command(
      name = "estimators",
      description = "List the estimators, with their parameters and sources.")
  static final class OfEstimators extends ListCommand {
    @Override
    Answer answer(Context context, Inline inline) {
      return new CatalogAnswer(EstimatorSpec.CATALOG);
    }
  }

  @Command(
      name = "populations",
      description = "List the generated populations, with their parameters and defaults.")
  static final class OfPopulations extends ListCommand {
    @Mixin FormulaOptions formulas = new FormulaOptions();

    @Override
    Answer answer(Context context, Inline inline) {
      return new CatalogAnswer(formulas.load(inline).populations());
    }
  }

  @Command(
      name = "measures",
      description = "List the measures, with their parameters and defaults.")
  static final class OfMeasures extends ListCommand {
    @Mixin FormulaOptions formulas = new FormulaOptions();

    @Option(
        names = "--show",
        paramLabel = "NAME",
        description = "Print a measure's formula, to copy and change.")
    @Nullable String show;

    @Override
    Answer answer(Context context, Inline inline) {
      Registry<FormulaSpec> catalog = formulas.load(inline).measures();
      return show == null
          ? new CatalogAnswer(catalog)
          : new FormulaAnswer(show, catalog.parse(show).formula(), List.of());
    }
  }
}
