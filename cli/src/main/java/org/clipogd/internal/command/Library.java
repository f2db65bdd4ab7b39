package org.clipogd.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.Catalog;
import org.clipogd.Design;
import org.clipogd.Estimator;
import org.clipogd.MeasureFormula;
import org.clipogd.Message;
import org.clipogd.Policy;
import org.clipogd.Sweep;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.table.TableFile;
import org.jspecify.annotations.Nullable;

/** What a request may name: the built-in catalog, with its own formulas and plug-ins. */
final class Library implements AutoCloseable {
  final Catalog catalog;
  private final Request request;

  /** One loader serves all jars, so that a design's own libraries can be given as further ones. */
  private final @Nullable URLClassLoader loader;

  Library(Request request) {
    this.request = request;
    Catalog own = Catalog.builtIn();
    for (Map.Entry<String, String> formula : request.formulas.entrySet()) {
      own = own.withFormula(formula.getKey(), formula.getValue());
    }
    for (Path file : request.all(RunOptions.FORMULA)) {
      own = own.withFormulaFile(file.toString(), read(file));
    }
    List<Path> jars = request.all(RunOptions.PLUGIN);
    loader =
        jars.isEmpty()
            ? null
            : new URLClassLoader(
                jars.stream().map(Library::url).toArray(URL[]::new), Policy.class.getClassLoader());
    try {
      catalog = loader == null ? own : withPolicies(own, loader, jars);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    request.note("formulas", () -> Optional.of(formulas()).filter(texts -> !texts.isEmpty()));
    request.note(
        "plugin_digest", () -> jars.isEmpty() ? Optional.empty() : Optional.of(digest(jars)));
  }

  private static String read(Path file) {
    if (file.toString().equals(TableFile.STANDARD_INPUT)) {
      throw Reason.INVALID_VALUE.refusal(
          "{formula} needs a file, whose name names the formula. Save the text in one.");
    }
    String text = TableFile.readText(file, Limits.FORMULA_BYTES + 1);
    if (text.indexOf(0) >= 0 || text.startsWith("{\\rtf")) {
      throw Reason.UNREADABLE_FILE.refusal(
          "%s is not plain text. Save the formula as plain text.", Text.quote(file));
    }
    return text;
  }

  private static URL url(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw Reason.UNREADABLE_FILE.refusal(
          "The plug-in %s is no file. Check the path.", Text.quote(jar));
    }
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Catalog withPolicies(Catalog known, ClassLoader loader, List<Path> jars) {
    Catalog catalog = known;
    try {
      for (ServiceLoader.Provider<Policy> provider :
          ServiceLoader.load(Policy.class, loader).stream().toList()) {
        catalog = catalog.withPolicy(provider.type());
      }
    } catch (BadInput e) {
      throw e;
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      throw Reason.INVALID_DESIGN.refusal(
          "A design in %s cannot be loaded: %s. Correct it, and build the jar again.",
          Text.quoteAll(jars), e);
    }
    if (catalog.equals(known)) {
      throw Reason.INVALID_DESIGN.refusal(
          "%s holds no design. It must be a jar that lists each Policy class in"
              + " META-INF/services/org.clipogd.Policy.",
          Text.quoteAll(jars));
    }
    return catalog;
  }

  private Map<String, String> formulas() {
    Map<String, String> texts = new TreeMap<>();
    Stream.of(Catalog.Kind.values()).map(catalog::formulas).forEach(texts::putAll);
    return texts;
  }

  private static String digest(List<Path> jars) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path jar : jars) {
        digest.update(Files.readAllBytes(jar));
      }
      return "sha256:" + HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      throw Reason.UNREADABLE_FILE.refusal(
          "%s cannot be read: %s.", Text.quoteAll(jars), WriteFailure.reason(e));
    }
  }

  /** The designs that were asked for; or if none were, these and every formula. */
  Design[] designs(String... defaults) {
    List<Design> designs =
        request.isGiven(RunOptions.DESIGN)
            ? request.make(
                RunOptions.DESIGN,
                grid -> catalog.design(grid.spec()).swept(grid.toArray()),
                Design::toString)
            : Stream.concat(
                    Stream.of(defaults), catalog.formulas(Catalog.Kind.DESIGN).keySet().stream())
                .map(catalog::design)
                .toList();
    request.settle(RunOptions.DESIGN, designs);
    return designs.toArray(Design[]::new);
  }

  /** The estimators that were asked for, or else this one. */
  Estimator[] estimators(String byDefault) {
    List<Estimator> estimators =
        request.isGiven(RunOptions.ESTIMATOR)
            ? request.make(
                RunOptions.ESTIMATOR,
                grid -> Estimator.of(grid.spec()).swept(grid.toArray()),
                Estimator::toString)
            : List.of(Estimator.of(byDefault));
    request.settle(RunOptions.ESTIMATOR, estimators);
    return estimators.toArray(Estimator[]::new);
  }

  /** The sweeps that were asked for. */
  Sweep[] sweeps() {
    return request.all(RunOptions.SWEEP).toArray(Sweep[]::new);
  }

  /** The measures that were asked for, and then every other formula that is one. */
  MeasureFormula[] measures() {
    List<String> asked = request.all(RunOptions.MEASURE);
    List<MeasureFormula> measures =
        Stream.concat(asked.stream(), unnamed(Catalog.Kind.MEASURE, asked))
            .map(catalog::measure)
            .toList();
    request.settle(RunOptions.MEASURE, measures.stream().map(Library::canonical).toList());
    return measures.toArray(MeasureFormula[]::new);
  }

  private static String canonical(MeasureFormula measure) {
    StringJoiner settings = new StringJoiner(",", ":", "").setEmptyValue("");
    measure.settings().forEach((name, value) -> settings.add(name + "=" + Csv.cell(value)));
    return measure.name() + settings;
  }

  /** Warns of each formula of a kind that none of these specs names. */
  Stream<Message> unplayed(Catalog.Kind kind, List<?> specs) {
    return unnamed(kind, specs)
        .map(
            name ->
                Text.warning(
                    "formula_not_played",
                    "The formula %s is not played, since no {%s} names it. %s",
                    Text.quote(name),
                    Type.word(kind),
                    kind == Catalog.Kind.DESIGN
                        ? "Add one."
                        : "Name it in place of the other population."));
  }

  private Stream<String> unnamed(Catalog.Kind kind, List<?> specs) {
    return catalog.formulas(kind).keySet().stream()
        .filter(
            name -> specs.stream().noneMatch(spec -> Spec.nameIn(spec.toString()).equals(name)));
  }

  @Override
  public void close() {
    try {
      if (loader != null) {
        loader.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
