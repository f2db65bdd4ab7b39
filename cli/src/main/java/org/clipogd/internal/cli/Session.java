package org.clipogd.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clipogd.Progress;
import org.clipogd.Row;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.output.RowFields;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.output.StudyDescription;
import org.clipogd.internal.study.Request;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRunner;
import org.clipogd.internal.study.StudyState;
import org.jspecify.annotations.Nullable;

/** Runs a command's studies one after another, under one display of progress. */
final class Session {
  private final Context context;
  private final List<Scenario> scenarios;
  private final List<StudyRunner> runners = new ArrayList<>();

  /**
   * One study of a command.
   *
   * @param name the value of its rows' {@code scenario} field, or null for none
   * @param sampler what to do with its single replications
   */
  record Scenario(@Nullable String name, Request request, Sampler sampler) {
    RowFields fields() {
      return new RowFields(name, request.precision() > 0);
    }
  }

  /** A session that goes on from a state for each scenario. */
  Session(Context context, List<Scenario> scenarios, List<StudyState> states, Backend backend) {
    this.context = context;
    this.scenarios = scenarios;
    for (int i = 0; i < scenarios.size(); i++) {
      runners.add(new StudyRunner(scenarios.get(i).request(), states.get(i), backend));
    }
  }

  /** Runs one study that keeps no checkpoint. */
  static StudyAnswer runOnce(
      Context context, StudyDescription description, Scenario scenario, Backend backend) {
    return new Session(context, List.of(scenario), List.of(new StudyState()), backend)
        .run(description, () -> {});
  }

  /** Runs to the end. {@code onPause} is called whenever the states may be saved. */
  StudyAnswer run(StudyDescription description, Runnable onPause) {
    double[] planned =
        scenarios.stream().mapToDouble(scenario -> scenario.request().plannedRounds()).toArray();
    double total = Arrays.stream(planned).sum();
    List<StudyAnswer.Part> parts = new ArrayList<>();
    try (ProgressDisplay display = new ProgressDisplay(context, System::nanoTime)) {
      for (int i = 0; i < scenarios.size(); i++) {
        double behind = Arrays.stream(planned, 0, i).sum();
        Consumer<Progress> observer =
            progress -> {
              display.show(
                  new Progress(behind + progress.roundsDone(), total, progress.roundsPerSecond()));
              onPause.run();
            };
        parts.add(
            new StudyAnswer.Part(
                scenarios.get(i).fields(),
                runners.get(i).run(observer, scenarios.get(i).sampler())));
      }
    }
    return new StudyAnswer(description, parts);
  }

  /** The rows that are finished so far, for each scenario. */
  List<List<Row>> finishedRows() {
    return runners.stream().map(StudyRunner::finishedRows).toList();
  }

  /** The records of such rows. */
  Iterable<Map<String, Object>> records(List<List<Row>> rows) {
    return StudyAnswer.records(scenarios.stream().map(Scenario::fields).toList(), rows);
  }
}
