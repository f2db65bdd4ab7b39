package org.clipogd.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.Assignment;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Replication;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.engine.ReportTrace;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.DesignLibrary;
import org.clipogd.internal.option.DesignOptions;
import org.clipogd.internal.option.HorizonOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.PopulationOptions;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Listing;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "trace",
    description = {
      "Write one replication's history as CSV: round,p,z,y, and any covariates, groups and"
          + " reports.",
      "It is the very history that simulate plays. The default design is the formula, or clip-ogd.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  clipogd trace --design clip-ogd --rounds 1000 --replication 3 | clipogd analyze -"
    })
final class TraceCommand extends ListingCommand {
  @Mixin PopulationOptions population = new PopulationOptions();
  @Mixin DesignOptions design = new DesignOptions();
  @Mixin HorizonOptions rounds = new HorizonOptions();

  @Option(names = "--replication", paramLabel = "K", description = "Which one, from 0. Default: 0.")
  long replication;

  /** Taken whole, so that a simulate command needs only its name changed. Only the seed matters. */
  @Mixin RunOptions run = new RunOptions();

  @Override
  void list(Context context, Inline inline, Consumer<Listing> user) {
    Limits.check("replication", replication, 0, Limits.REPLICATIONS - 1);
    try (DesignLibrary library = design.own.load(inline)) {
      DesignSpec asked = onlyDesign(library).under(design.estimator.only("trace"));
      PopulationOptions.Loaded loaded = design.load(population, context, inline, library);
      DesignSpec spec = asked.on(loaded.source().features());
      List<String> warnings =
          Stream.of(
                  loaded.warnings(),
                  Text.texts(loaded.source().warnings()),
                  library.unplayed(List.of(spec)),
                  Text.texts(spec.warnings()))
              .flatMap(List::stream)
              .toList();
      Source source = loaded.source().ofReplication(replication);
      long horizon = rounds.of(source);
      source.checkRounds(horizon);
      Rule rule = spec.rule(horizon, () -> MomentSums.of(source, horizon, context::checkCancelled));
      Replication played = new Replication(rule, run.engine.seed, replication);
      Supplier<List<Double>> reports =
          rule.reports().isEmpty()
              ? List::of
              : new ReportTrace(source, rule, horizon, run.engine.seed, replication)::next;
      user.accept(
          new Listing(
              headings(source.features(), rule.reports()),
              horizon,
              taker -> play(played, reports, source, horizon, taker),
              warnings));
    }
  }

  private DesignSpec onlyDesign(DesignLibrary library) {
    List<DesignSpec> designs = design.specs(library);
    if (designs.size() > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "trace follows one design, but %d are given. Keep one.", designs.size());
    }
    return designs.isEmpty() ? design.measured(DesignSpec.of("clip-ogd"), library) : designs.get(0);
  }

  /** A feature whose name is taken gets the one that formulas have for it. */
  private static List<Listing.Heading> headings(Features features, List<String> reports) {
    List<String> header = new ArrayList<>(List.of("round", "p", "z", "y"));
    List<Listing.Heading> headings = new ArrayList<>(Listing.Heading.of("", header));
    List<String> numbered =
        Features.numbered(features.covariates().size(), features.groups().size()).names();
    for (int column = 0; column < features.size(); column++) {
      String name = features.names().get(column);
      String free =
          Csv.freeName(
              header.stream().anyMatch(name::equalsIgnoreCase) ? numbered.get(column) : name,
              header);
      header.add(free);
      headings.add(
          new Listing.Heading(
              column < features.covariates().size() ? "covariates" : "groups", free));
    }
    for (String report : reports) {
      header.add(Csv.freeName(report, header));
      headings.add(new Listing.Heading("reports", header.get(header.size() - 1)));
    }
    return headings;
  }

  private static void play(
      Replication played,
      Supplier<List<Double>> reports,
      Source source,
      long horizon,
      Consumer<List<Object>> taker) {
    int covariates = source.features().covariates().size();
    source.forEach(
        horizon,
        (unit, y1, y0, features) -> {
          Assignment assignment = played.assign(features);
          double outcome = assignment.treated() ? y1 : y0;
          played.observe(outcome);
          List<Object> cells =
              new ArrayList<>(
                  List.of(
                      unit,
                      assignment.treatmentProbability(),
                      assignment.treated() ? 1 : 0,
                      outcome));
          for (int column = 0; column < features.length; column++) {
            cells.add(
                column < covariates ? (Object) features[column] : (Object) (int) features[column]);
          }
          cells.addAll(reports.get());
          taker.accept(cells);
        });
  }
}
