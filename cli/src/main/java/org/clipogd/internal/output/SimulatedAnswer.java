package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.Map;

/** The answer of a command that simulates. */
public interface SimulatedAnswer extends Answer {
  /** What was asked. */
  StudyDescription description();

  /** How it ran. */
  RunFacts run();

  /** What its JSON holds between the rows and the warnings. */
  Map<String, Object> besideRows();

  @Override
  default Map<String, Object> json() {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("request", description().request().get());
    body.put("results", records());
    body.putAll(besideRows());
    Map<String, Object> json = envelop(body);
    json.put("run", run().fields());
    return json;
  }
}
