package org.clipogd.internal.run;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.clipogd.internal.study.Sampler;
import org.jspecify.annotations.Nullable;

/** The file of {@code --samples}: a row for each replication, written as they finish. */
public final class SamplesFile implements Sampler {
  private final Csv csv;

  private final boolean namesEstimators;

  private SamplesFile(Writer out, boolean namesEstimators) {
    this.csv = new Csv(out);
    this.namesEstimators = namesEstimators;
    line(
        "design",
        "replication",
        "estimate",
        "variance_bound",
        "robust_variance",
        "neyman_regret",
        "estimator");
  }

  private void line(Object... cells) {
    csv.line(Arrays.copyOf(cells, namesEstimators ? cells.length : cells.length - 1));
  }

  /** Runs a study into the file, which appears only if the study ends well. */
  public static Answer write(
      Context context,
      Path file,
      @Nullable String data,
      boolean namesEstimators,
      Function<Sampler, Answer> study) {
    if (!context.caller().equals(Caller.NONE) && OpenFiles.isStandardOutput(file)) {
      throw BadInput.of(
          "samples cannot go to standard output, which carries the replies. Name a file.");
    }
    check(file, data);
    List<Answer> answer = new ArrayList<>();
    WholeFile.writeText(
        file, out -> answer.add(study.apply(new SamplesFile(out, namesEstimators))));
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
    for (Sample sample : samples) {
      Inference inference = sample.inference();
      line(
          design.text(),
          replication++,
          inference.estimate(),
          inference.varianceBound(),
          inference.robustVariance(),
          sample.neymanRegret(),
          design.estimator().text());
    }
  }
}
