package org.clipogd.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clipogd.Progress;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.output.RowFields;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.output.StudyDescription;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRequest;
import org.clipogd.internal.study.StudyRunner;
import org.clipogd.internal.study.StudyState;
import org.jspecify.annotations.Nullable;

/** A command's studies, which run one after another as one piece of work. */
public final class Studies implements Simulation<StudyAnswer> {
  private final StudyDescription description;
  private final List<Scenario> scenarios;
  private final List<StudyRunner> runners = new ArrayList<>();

  /**
   * One study of a command.
   *
   * @param name the value of its rows' {@code scenario} field, or null for none
   * @param sampler what to do with its single replications
   */
  public record Scenario(@Nullable String name, StudyRequest request, Sampler sampler) {
    RowFields fields() {
      return new RowFields(
          name, request.precision() > 0, !request.source().features().groups().isEmpty());
    }
  }

  /** Studies that go on from a state for each scenario. */
  public Studies(
      StudyDescription description,
      List<Scenario> scenarios,
      List<StudyState> states,
      Backend backend) {
    this.description = description;
    this.scenarios = scenarios;
    for (int i = 0; i < scenarios.size(); i++) {
      runners.add(new StudyRunner(scenarios.get(i).request(), states.get(i), backend));
    }
  }

  /** One study that goes on from a state. */
  public static Studies of(
      StudyDescription description,
      StudyRequest request,
      Sampler sampler,
      StudyState state,
      Backend backend) {
    return new Studies(
        description, List.of(new Scenario(null, request, sampler)), List.of(state), backend);
  }

  @Override
  public StudyAnswer run(Consumer<Progress> observer) {
    double[] planned =
        scenarios.stream().mapToDouble(scenario -> scenario.request().plannedRounds()).toArray();
    double total = Arrays.stream(planned).sum();
    List<StudyAnswer.Part> parts = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      double behind = Arrays.stream(planned, 0, i).sum();
      Consumer<Progress> ofWhole =
          progress ->
              observer.accept(
                  new Progress(behind + progress.roundsDone(), total, progress.roundsPerSecond()));
      parts.add(
          new StudyAnswer.Part(
              scenarios.get(i).fields(), runners.get(i).run(ofWhole, scenarios.get(i).sampler())));
    }
    return new StudyAnswer(description, parts);
  }

  @Override
  public int finishedRows() {
    return runners.stream().mapToInt(runner -> runner.finishedRows().size()).sum();
  }

  @Override
  public Iterable<Map<String, Object>> finishedRecords() {
    return StudyAnswer.records(
        scenarios.stream().map(Scenario::fields).toList(),
        runners.stream().map(StudyRunner::finishedRows).toList());
  }
}
