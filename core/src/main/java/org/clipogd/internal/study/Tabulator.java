package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clipogd.Fit;
import org.clipogd.Kernel;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.HorvitzThompson;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.reducer.Summary;
import org.clipogd.internal.reducer.Tally;

/** Turns a study's tallies into its rows, fits and warnings. Not thread-safe. */
final class Tabulator {
  private final Request request;
  private final List<Recipe> played;
  private final StudyState state;
  private final Stages stages;
  private final List<Long> rising;

  /** Finished rows never change, and a long study asks for them many times. */
  private final Map<Integer, StudyRow> finished = new HashMap<>();

  Tabulator(Request request, StudyState state, Stages stages) {
    this.request = request;
    this.played = request.played();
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
    for (int design = 0; design < played.size(); design++) {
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
    Map<String, List<Fit>> fits = new LinkedHashMap<>();
    Set<String> warnings = new LinkedHashSet<>();
    request
        .estimators()
        .forEach(
            estimator -> warnings.addAll(Warnings.ofPopulation(state.survey.moments(), estimator)));
    request.designs().forEach(design -> warnings.addAll(design.warnings()));
    for (int design = 0; design < played.size(); design++) {
      Recipe recipe = played.get(design);
      String label =
          recipe.text()
              + (request.hasDefaultEstimator() ? "" : " under " + recipe.estimator().text());
      List<StudyRow> rows = new ArrayList<>();
      List<Tally> tallies = new ArrayList<>();
      for (int horizon = 0; horizon < rising.size(); horizon++) {
        rows.add(row(design, horizon));
        tallies.add(tally(design, horizon));
      }
      warnings.addAll(Warnings.ofDesign(label, rows));
      List<Fit> own = fits.computeIfAbsent(recipe.estimator().text(), key -> new ArrayList<>());
      if (rising.size() > 1) {
        Fit fit = Slopes.fit(recipe.text(), rising, tallies);
        own.add(fit);
        Warnings.ofFit(label, fit, rows.get(0)).ifPresent(warnings::add);
      }
    }
    return new StudyResult(
        finishedRows(),
        fits,
        List.copyOf(warnings),
        state.usedVector ? Kernel.VECTOR : Kernel.SCALAR,
        threads,
        state.seconds,
        state.roundsSimulated / state.seconds);
  }

  private StudyRow row(int design, int horizon) {
    return finished.computeIfAbsent(
        key(design, horizon),
        key -> {
          Recipe recipe = played.get(design);
          Moments moments = state.survey.moments().get(horizon);
          Tally tally = state.tally(key);
          EstimatorStatement estimator = recipe.estimator().statement();
          Moments residuals = estimator.residuals(moments);
          Summary summary = new Summary(tally, residuals);
          return new StudyRow(
              recipe.text(),
              recipe.estimator().text(),
              recipe.rule(moments),
              moments,
              residuals,
              Prediction.of(
                  residuals,
                  request.source().isStationary() && estimator instanceof HorvitzThompson),
              tally.count(),
              tally.violations(),
              tally.omittedArms(),
              stages.fallsShort(tally),
              summary.largestShare(),
              summary.measures());
        });
  }
}
