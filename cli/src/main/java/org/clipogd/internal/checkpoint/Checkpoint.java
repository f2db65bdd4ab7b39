package org.clipogd.internal.checkpoint;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.internal.output.Version;
import org.clipogd.internal.study.StudyState;

/**
 * All that a run needs to go on.
 *
 * @param version the product version that began it
 * @param identity the request's fields that decide the numbers, each as JSON
 * @param states one for each study of the run
 * @param estimates single replications' estimates, where the report draws their histogram
 */
public record Checkpoint(
    String version,
    Map<String, String> identity,
    List<StudyState> states,
    DoubleArrayList estimates) {

  /** The checkpoint of a run that has not begun. */
  public static Checkpoint fresh(Map<String, String> identity, int studies) {
    return new Checkpoint(
        Version.NUMBER,
        identity,
        Stream.generate(StudyState::new).limit(studies).toList(),
        new DoubleArrayList());
  }
}
