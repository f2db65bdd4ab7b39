package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.Fit;
import org.clipogd.Kernel;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.reducer.Summary;
import org.clipogd.internal.reducer.Tally;

/** Turns a study's tallies into its rows, fits and warnings. Not thread-safe. */
final class Tabulator {
  private final Request request;
  private final StudyState state;
  private final Stages stages;
  private final List<Long> rising;

  /** Finished rows never change, and a long study asks for them many times. */
  private final Map<Integer, StudyRow> finished = new HashMap<>();

  Tabulator(Request request, StudyState state, Stages stages) {
    this.request = request;
    this.state = state;
    this.stages = stages;
    this.rising = request.risingHorizons();
  }

  /** The tally of a design at the horizon of this index among the rising ones. */
  Tally tally(int design, int horizon) {
    return state.tally(key(design, horizon));
  }

  private int key(int design, int horizon) {
    return design * rising.size() + horizon;
  }

  List<Row> finishedRows() {
    List<Row> rows = new ArrayList<>();
    for (int design = 0; design < request.designs().size(); design++) {
      for (long rounds : request.horizons()) {
        int horizon = Collections.binarySearch(rising, rounds);
        int key = key(design, horizon);
        if (finished.containsKey(key)
            || (state.hasBegun(key) && stages.isFinished(state.tally(key)))) {
          rows.add(row(design, horizon));
        }
      }
    }
    return rows;
  }

  Result result(int threads) {
    List<Fit> fits = new ArrayList<>();
    List<String> warnings = new ArrayList<>(Warnings.ofPopulation(state.survey.moments()));
    request.designs().stream()
        .flatMap(design -> design.warnings().stream())
        .distinct()
        .forEach(warnings::add);
    for (int design = 0; design < request.designs().size(); design++) {
      List<StudyRow> rows = new ArrayList<>();
      List<Tally> tallies = new ArrayList<>();
      for (int horizon = 0; horizon < rising.size(); horizon++) {
        rows.add(row(design, horizon));
        tallies.add(tally(design, horizon));
      }
      warnings.addAll(Warnings.ofDesign(rows));
      if (rising.size() > 1) {
        Fit fit = Slopes.fit(request.designs().get(design).text(), rising, tallies);
        fits.add(fit);
        Warnings.ofFit(fit).ifPresent(warnings::add);
      }
    }
    return new StudyResult(
        finishedRows(),
        fits,
        warnings,
        state.usedVector ? Kernel.VECTOR : Kernel.SCALAR,
        threads,
        state.seconds,
        state.roundsSimulated / state.seconds);
  }

  private StudyRow row(int design, int horizon) {
    return finished.computeIfAbsent(
        key(design, horizon),
        key -> {
          Recipe recipe = request.designs().get(design);
          Moments moments = state.survey.moments().get(horizon);
          Tally tally = state.tally(key);
          Summary summary = new Summary(tally, moments);
          return new StudyRow(
              recipe.text(),
              recipe.rule(moments),
              moments,
              Prediction.of(moments, request.source().isStationary()),
              tally.count(),
              tally.violations(),
              stages.fallsShort(tally),
              summary.largestShare(),
              summary.measures());
        });
  }
}
