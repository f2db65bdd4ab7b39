package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.clipogd.Kernel;
import org.clipogd.Run;
import org.clipogd.internal.message.Numbers;

/** How a command's studies ran, taken together. */
public record RunFacts(Kernel kernel, int threads, double seconds, double roundsPerSecond) {
  static RunFacts of(List<? extends Run> runs) {
    double seconds = runs.stream().mapToDouble(Run::seconds).sum();
    return new RunFacts(
        runs.stream().anyMatch(run -> run.kernel() == Kernel.VECTOR)
            ? Kernel.VECTOR
            : Kernel.SCALAR,
        runs.get(0).threads(),
        seconds,
        runs.stream().mapToDouble(run -> run.roundsPerSecond() * run.seconds()).sum() / seconds);
  }

  /** In a sentence. */
  public String sentence() {
    return "clipogd "
        + Version.NUMBER
        + ", "
        + kernelName()
        + " kernel, "
        + threads
        + (threads == 1 ? " thread: " : " threads: ")
        + Numbers.rounded(seconds, 3)
        + " s at "
        + Display.rate(roundsPerSecond)
        + ".";
  }

  Map<String, Object> fields() {
    Map<String, Object> run = new LinkedHashMap<>();
    run.put("version", Version.NUMBER);
    run.put("kernel", kernelName());
    run.put("threads", threads);
    run.put("seconds", seconds);
    run.put("rounds_per_second", roundsPerSecond);
    return run;
  }

  private String kernelName() {
    return kernel.name().toLowerCase(Locale.ROOT);
  }
}
