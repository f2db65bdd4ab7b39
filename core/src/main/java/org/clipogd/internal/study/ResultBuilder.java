package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.clipogd.Best;
import org.clipogd.Fit;
import org.clipogd.Message;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.reducer.TallySummary;
import org.clipogd.internal.stopping.Boundary;

/** Turns a study's tallies into its rows, fits and warnings. Not thread-safe. */
final class ResultBuilder {
  final BestRows bestRows;

  private final StudyRequest request;
  private final List<DesignSpec> played;
  private final StudyState state;
  private final ReplicationTarget target;
  private final List<Long> rising;

  /** Finished rows never change, and a long study asks for them many times. */
  private final Map<Integer, StudyRow> finished = new HashMap<>();

  private final Map<Long, Boundary> boundaries = new HashMap<>();

  ResultBuilder(StudyRequest request, StudyState state, ReplicationTarget target) {
    this.request = request;
    this.played = request.played();
    bestRows = new BestRows(request);
    this.state = state;
    this.target = target;
    this.rising = request.risingHorizons();
  }

  /** The tally of a design at the horizon of this index among the rising ones. */
  Tally tally(int design, int horizon) {
    return state.tally(key(design, horizon), () -> new Tally(request.source().sampling()));
  }

  /** The looks at a run of this many rounds, if it has any. They are worked out once. */
  Optional<Boundary> boundary(long rounds) {
    return request
        .tests()
        .map(
            looks ->
                boundaries.computeIfAbsent(
                    rounds, key -> looks.boundary(rounds, request.test().ofTest().level())));
  }

  private int key(int design, int horizon) {
    return design * rising.size() + horizon;
  }

  List<Row> finishedRows() {
    List<Row> rows = new ArrayList<>();
    for (int design = 0; design < played.size(); design++) {
      for (long rounds : request.horizons()) {
        int horizon = Collections.binarySearch(rising, rounds);
        if (finished.containsKey(key(design, horizon))
            || target.isFinished(rounds, tally(design, horizon))) {
          rows.add(row(design, horizon));
        }
      }
    }
    return rows;
  }

  Result result(int threads, SampleCollector samples) {
    Map<String, List<Fit>> fits = new LinkedHashMap<>();
    Set<Message> warnings = new LinkedHashSet<>(request.source().warnings());
    for (int design = 0; design < played.size(); design += request.setup().designSpecs().size()) {
      StudyWarnings.ofPopulation(rows(design)).ifPresent(warnings::add);
    }
    StudyWarnings.ofGroups(row(0, rising.size() - 1)).forEach(warnings::add);
    rows(0).stream()
        .flatMap(row -> StudyWarnings.ofEffect(request.source(), row).stream())
        .reduce((shorter, longer) -> longer)
        .ifPresent(warnings::add);
    StudyWarnings.ofReplications(request).ifPresent(warnings::add);
    TypeOneError.warnOfFixedUnits(request).ifPresent(warnings::add);
    TypeOneError.warnOfCheckpoint(state, request.looks(), request.test()).ifPresent(warnings::add);
    request.designs().forEach(design -> warnings.addAll(design.warnings()));
    DesignWarnings ofDesigns = new DesignWarnings(!request.hasDefaultEstimator());
    for (int design = 0; design < played.size(); design++) {
      DesignSpec spec = played.get(design);
      List<StudyRow> rows = rows(design);
      List<Tally> tallies = new ArrayList<>();
      for (int horizon = 0; horizon < rising.size(); horizon++) {
        tallies.add(tally(design, horizon));
      }
      StudyWarnings.ofDesign(rows, row -> TypeOneError.warn(row, request))
          .forEach(text -> ofDesigns.add(spec, text));
      List<Fit> own = fits.computeIfAbsent(spec.estimator().text(), key -> new ArrayList<>());
      if (rising.size() > 1) {
        RegretSlopes slopes = new RegretSlopes(rising, tallies);
        own.add(slopes.fit(spec.text()));
        if (spec.estimator().statement().hasCost()) {
          slopes.warning().ifPresent(text -> ofDesigns.add(spec, text));
        }
      }
    }
    warnings.addAll(ofDesigns.sentences());
    return new StudyResult(
        request.setup().label(),
        finishedRows(),
        fits,
        best(),
        List.copyOf(warnings),
        samples::estimates,
        state.kernel(),
        threads,
        state.seconds,
        state.roundsPerSecond(),
        List.of());
  }

  private List<Best> best() {
    return request.horizons().stream()
        .map(rounds -> Collections.binarySearch(rising, rounds))
        .flatMap(
            horizon ->
                bestRows.among(
                    IntStream.range(0, played.size())
                        .mapToObj(
                            design ->
                                new BestRows.Entrant(
                                    played.get(design),
                                    row(design, horizon),
                                    tally(design, horizon)))
                        .toList()))
        .toList();
  }

  /** A design's rows, shortest first. */
  private List<StudyRow> rows(int design) {
    return IntStream.range(0, rising.size()).mapToObj(horizon -> row(design, horizon)).toList();
  }

  private StudyRow row(int design, int horizon) {
    return finished.computeIfAbsent(
        key(design, horizon), key -> finish(played.get(design), horizon, tally(design, horizon)));
  }

  private StudyRow finish(DesignSpec spec, int horizon, Tally tally) {
    Source source = request.source();
    long rounds = rising.get(horizon);
    PopulationMoments moments =
        source.sampling() == Sampling.FIXED
            ? state.moments(source, rising, horizon)
            : TallySummary.pooledMoments(tally, source, rounds);
    return StudyRow.of(
        spec,
        request.setup(),
        moments,
        tally,
        request.pathTo(rounds, spec),
        boundary(rounds),
        target.fallsShort(tally));
  }
}
