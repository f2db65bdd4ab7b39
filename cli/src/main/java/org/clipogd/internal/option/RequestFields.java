package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.StudyDescription;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.StudyRequest;
import org.jspecify.annotations.Nullable;

/**
 * The {@code request} of a result: its options by their long names, as {@code serve} takes them.
 */
public final class RequestFields {
  /** Fields that say where things were read from. What was read is in the digests. */
  private static final Set<String> INCIDENTAL =
      Set.of(
          "data",
          "y1",
          "y0",
          "sheet",
          "drop_missing",
          "decimal",
          "plugin",
          "covariate",
          "group",
          "pilot",
          "z",
          "y",
          "p",
          "probability_of",
          "treated",
          "control",
          "event",
          "missing_as",
          "count",
          "trials",
          "unit",
          "per_unit");

  private final String command;
  private final PopulationOptions.Loaded population;
  private final DesignLibrary library;
  private final Map<String, Object> own = new LinkedHashMap<>();
  private final Set<String> granted = new HashSet<>();
  private final List<DesignSpec> designs;
  private final EngineOptions engine;
  private @Nullable Map<String, Object> all;

  public RequestFields(
      String command,
      PopulationOptions.Loaded population,
      DesignLibrary library,
      List<DesignSpec> designs,
      EngineOptions engine) {
    this.command = command;
    this.population = population;
    this.library = library;
    this.designs = designs;
    this.engine = engine;
  }

  /** Adds the fields of a study, with its horizons as the command takes them. */
  public RequestFields with(StudyRequest request, Object rounds) {
    // Left out at its default, so that the first release's checkpoints are still this request's.
    if (!request.hasDefaultEstimator()) {
      with("estimators", request.estimators().stream().map(EstimatorSpec::text).toList());
    }
    with("rounds", rounds);
    if (request.path() > 0) {
      with("path", request.path());
    }
    with(request.looks());
    if (request.precision() > 0) {
      with("precision", request.precision());
    }
    return with("reps", request.replications());
  }

  /** Adds any looks. */
  RequestFields with(@Nullable Looks looks) {
    return looks == null ? this : with("looks", looks.shares()).with("stop", looks.text());
  }

  /** Adds a field of the command's own. */
  public RequestFields with(String key, Object value) {
    own.put(key, value);
    return this;
  }

  /**
   * Leaves fields out of the identity, since earlier releases' checkpoints have those values
   * without saying so.
   */
  RequestFields takingForGranted(String... keys) {
    granted.addAll(List.of(keys));
    return this;
  }

  public StudyDescription description() {
    return new StudyDescription(
        population.description(),
        population.source().isSynthetic(),
        population.source().sampling() != Sampling.FIXED,
        engine.confidence,
        this::all,
        Stream.concat(population.warnings().stream(), library.unplayed(designs).stream()).toList());
  }

  /** The fields that decide the numbers. A checkpoint resumes only under the same. */
  public Map<String, String> identity() {
    Map<String, String> identity = new LinkedHashMap<>();
    all().forEach((key, value) -> identity.put(key, Json.compact(value)));
    identity.keySet().removeAll(INCIDENTAL);
    identity.keySet().removeAll(granted);
    return identity;
  }

  private Map<String, Object> all() {
    if (all == null) {
      all = collect();
    }
    return all;
  }

  private static String spec(FormulaSpec measure) {
    String settings =
        new TreeMap<>(measure.settings())
            .entrySet().stream()
                .map(each -> each.getKey() + "=" + Csv.cell(each.getValue()))
                .collect(Collectors.joining(","));
    return settings.isEmpty() ? measure.name() : measure.name() + ":" + settings;
  }

  private Map<String, Object> collect() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("command", command);
    fields.putAll(population.fields());
    population.source().listed().ifPresent(listed -> fields.put("data_digest", Digests.of(listed)));
    if (!library.formulas().byName().isEmpty()) {
      fields.put(Inline.FORMULAS, library.formulas().texts());
    }
    List<Path> plugins = library.jars();
    if (!plugins.isEmpty()) {
      fields.put("plugin", plugins.stream().map(Path::toString).toList());
      fields.put("plugin_digest", Digests.of(plugins));
    }
    fields.put("designs", designs.stream().map(DesignSpec::text).toList());
    List<FormulaSpec> measures = designs.get(0).measures();
    if (!measures.isEmpty()) {
      fields.put("measures", measures.stream().map(RequestFields::spec).toList());
    }
    fields.putAll(own);
    fields.put("seed", engine.seed);
    fields.put("confidence", engine.confidence);
    return fields;
  }
}
