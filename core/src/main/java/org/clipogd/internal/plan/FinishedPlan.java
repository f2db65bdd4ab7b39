package org.clipogd.internal.plan;

import java.util.List;
import java.util.stream.Collectors;
import org.clipogd.Best;
import org.clipogd.Kernel;
import org.clipogd.Message;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.study.Parts;

/**
 * A finished plan.
 *
 * @param joined the parts that it was joined from, or none if it is of one population
 */
public record FinishedPlan(
    String label,
    List<PlanRow> rows,
    List<Best> best,
    String conclusion,
    List<Message> messages,
    Kernel kernel,
    int threads,
    double seconds,
    double roundsPerSecond,
    List<PlanResult> joined)
    implements PlanResult {

  /** Joins the results of a plan's parts. */
  public static PlanResult of(List<PlanResult> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    String conclusion =
        parts.stream()
            .map(part -> Parts.labelled(part.label(), part.conclusion()).text())
            .collect(Collectors.joining("\n"));
    return new FinishedPlan(
        "",
        Parts.joined(parts, PlanResult::rows),
        Parts.joined(parts, PlanResult::best),
        conclusion,
        Parts.messages(parts, PlanResult::label, PlanResult::messages),
        Parts.kernel(parts),
        parts.get(0).threads(),
        Parts.seconds(parts),
        Parts.roundsPerSecond(parts),
        List.copyOf(parts));
  }

  @Override
  public List<PlanResult> parts() {
    return joined.isEmpty() ? List.of(this) : joined;
  }

  @Override
  public List<String> warnings() {
    return Text.texts(messages);
  }
}
