package org.clipogd.internal.run;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.OpenFiles;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.study.Request;
import org.clipogd.internal.study.Sampler;
import org.jspecify.annotations.Nullable;

/** The file of {@code --samples}: a row for each replication, written as they finish. */
public final class SamplesFile implements Sampler {
  private static final List<String> COLUMNS =
      List.of(
          "design",
          "replication",
          "estimate",
          "variance_bound",
          "robust_variance",
          "neyman_regret");

  private final Csv csv;
  private final boolean namesEstimators;
  private final List<String> reports;
  private final boolean hasLooks;

  private SamplesFile(Writer out, Request request) {
    this.csv = new Csv(out);
    this.namesEstimators = !request.hasDefaultEstimator();
    this.reports = request.reports();
    this.hasLooks = request.looks() != null;
    List<String> header = new ArrayList<>(COLUMNS);
    header.addAll(namesEstimators ? List.of("estimator") : List.of());
    header.addAll(hasLooks ? List.of("stop_round") : List.of());
    reports.forEach(name -> header.add(Csv.freeName(name, header)));
    csv.line(header.toArray());
  }

  /** Runs a study into the file, which appears only if the study ends well. */
  public static Answer write(
      Context context,
      Path file,
      @Nullable String data,
      Request request,
      Function<Sampler, Answer> study) {
    if (!context.caller().equals(Caller.NONE) && OpenFiles.isStandardOutput(file)) {
      throw BadInput.of(
          "samples cannot go to standard output, which carries the replies. Name a file.");
    }
    check(file, data);
    List<Answer> answer = new ArrayList<>();
    WholeFile.writeText(file, out -> answer.add(study.apply(new SamplesFile(out, request))));
    return answer.get(0);
  }

  private static void check(Path file, @Nullable String data) {
    Path folder = file.toAbsolutePath().getParent();
    if (file.toString().equals("-")) {
      throw BadInput.of(
          "--samples needs a file, because standard output carries the results. Name one.");
    }
    if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
      throw BadInput.of(
          "--samples is %s. Name a file in a folder that exists.", BadInput.quote(file));
    }
    if (data != null && OpenFiles.isSame(file, Path.of(data))) {
      throw BadInput.of(
          "--samples would overwrite the data, %s. Name another file.", BadInput.quote(file));
    }
  }

  @Override
  public boolean wants(Recipe design, long rounds) {
    return true;
  }

  @Override
  public void take(Recipe design, long first, List<Sample> samples) {
    long replication = first;
    List<String> own = design.reports();
    for (Sample sample : samples) {
      Inference inference = sample.inference();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  design.text(),
                  replication++,
                  inference.estimate(),
                  inference.varianceBound(),
                  inference.robustVariance(),
                  sample.neymanRegret()));
      cells.addAll(namesEstimators ? List.of(design.estimator().text()) : List.of());
      if (hasLooks) {
        cells.add(sample.stopRound() == 0 ? "" : sample.stopRound());
      }
      reports.forEach(
          name ->
              cells.add(own.contains(name) ? sample.reports().get(own.indexOf(name)) : Double.NaN));
      csv.line(cells.toArray());
    }
  }
}
