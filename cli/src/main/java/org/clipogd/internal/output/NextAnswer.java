package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.Next;
import org.clipogd.internal.message.Numbers;

/**
 * The answer of {@code next}.
 *
 * @param source the columns that were used, and where they came from
 * @param earlier what came up before the design was played
 */
public record NextAnswer(String source, String design, Next next, List<String> earlier)
    implements Answer {
  @Override
  public Map<String, Object> json() {
    return envelop(fields());
  }

  @Override
  public Iterable<Map<String, Object>> records() {
    return List.of(fields());
  }

  private Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("round", next.round());
    fields.put("probability", next.probability());
    fields.put("pending", next.pending());
    return fields;
  }

  @Override
  public Summary summary() {
    return new Summary()
        .paragraph("Log: ", source)
        .gap()
        .paragraph(
            "Round        ",
            Numbers.grouped(next.round())
                + ", with "
                + Numbers.counted(next.pending(), "outcome")
                + " pending")
        .paragraph(
            "Probability  ", Numbers.rounded(next.probability(), 6) + " of treatment, by " + design)
        .gap()
        .paragraph("Flip the coin yourself, and log the probability that you used.");
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(earlier.stream(), next.warnings().stream()).toList();
  }
}
