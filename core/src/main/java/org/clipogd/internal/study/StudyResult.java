package org.clipogd.internal.study;

import java.util.List;
import org.clipogd.Fit;
import org.clipogd.Kernel;
import org.clipogd.Result;
import org.clipogd.Row;

/** A finished study. */
public record StudyResult(
    List<Row> rows,
    List<Fit> fits,
    List<String> warnings,
    Kernel kernel,
    int threads,
    double seconds,
    double roundsPerSecond)
    implements Result {

  public StudyResult {
    rows = List.copyOf(rows);
    fits = List.copyOf(fits);
    warnings = List.copyOf(warnings);
  }
}
