package org.clipogd.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.reducer.ReplicationResult;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRequest;
import org.clipogd.internal.table.Heap;

/** A row for each replication as they finish. */
public final class SampleRows implements Sampler {
  private static final List<String> COLUMNS =
      List.of(
          "design",
          "replication",
          "estimate",
          "variance_bound",
          "robust_variance",
          "neyman_regret");

  /** A boxed cell and its digits take about the memory of so many doubles. */
  private static final int DOUBLES_IN_CELL = 12;

  private final List<String> header = new ArrayList<>(COLUMNS);
  private final Consumer<List<Object>> taker;
  private final boolean namesEstimators;
  private final List<String> reports;
  private final boolean hasLooks;

  SampleRows(StudyRequest request, Consumer<List<Object>> taker) {
    this.taker = taker;
    namesEstimators = !request.hasDefaultEstimator();
    reports = request.reports();
    hasLooks = request.looks() != null;
    header.addAll(namesEstimators ? List.of("estimator") : List.of());
    header.addAll(hasLooks ? List.of("stop_round") : List.of());
    reports.forEach(name -> header.add(Csv.freeName(name, header)));
  }

  /** Runs a study, and hands its caller those rows as columns. */
  public static Answer attach(
      Caller caller, StudyRequest request, Function<Sampler, Answer> study) {
    List<List<Object>> columns = new ArrayList<>();
    SampleRows rows =
        new SampleRows(
            request,
            cells ->
                IntStream.range(0, cells.size()).forEach(i -> columns.get(i).add(cells.get(i))));
    long count = request.replications() * request.played().size();
    if (count > Heap.rowsThatFit(DOUBLES_IN_CELL * rows.header.size())) {
      throw Reason.OUT_OF_MEMORY.refusal(
          "%,d samples are more than fit in memory. Ask for fewer, or give --samples a file. %s",
          count, Heap.advice());
    }
    Map<String, List<Object>> byName = new LinkedHashMap<>();
    rows.header.forEach(name -> byName.put(name, new ArrayList<>()));
    columns.addAll(byName.values());
    Answer answer = study.apply(rows);
    caller.attach(Extra.SAMPLES, byName);
    return answer;
  }

  List<String> header() {
    return header;
  }

  @Override
  public boolean wants(DesignSpec design, long rounds) {
    return true;
  }

  @Override
  public void take(DesignSpec design, long first, List<ReplicationResult> samples) {
    long replication = first;
    List<String> own = design.reports();
    for (ReplicationResult sample : samples) {

      List<Object> cells =
          new ArrayList<>(
              List.of(
                  design.text(),
                  replication++,
                  sample.estimate(),
                  sample.varianceBound(),
                  sample.robustVariance(),
                  sample.neymanRegret()));
      cells.addAll(namesEstimators ? List.of(design.estimator().text()) : List.of());
      if (hasLooks) {
        cells.add(sample.stopRound() == 0 ? (Object) Double.NaN : (Object) sample.stopRound());
      }
      reports.forEach(
          name ->
              cells.add(own.contains(name) ? sample.reports().get(own.indexOf(name)) : Double.NaN));
      taker.accept(cells);
    }
  }
}
