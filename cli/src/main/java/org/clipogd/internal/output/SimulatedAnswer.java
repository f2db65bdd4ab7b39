package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The answer of a command that simulates. */
public interface SimulatedAnswer extends Answer {
  /** What was asked. */
  StudyDescription description();

  /** How it ran. */
  RunFacts run();

  /** What its formulas reported. */
  List<ReportRow> reports();

  /** How its runs ended, if they were looked at. */
  List<StopRow> stops();

  /** What its JSON holds between the rows and the warnings. */
  Map<String, Object> besideRows();

  @Override
  default Map<String, Object> json() {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("request", description().request().get());
    body.put("results", records());
    body.putAll(besideRows());
    if (!stops().isEmpty()) {
      body.put("looks", stops().stream().flatMap(StopRow::looks).toList());
    }
    if (!reports().isEmpty()) {
      body.put("reports", reports().stream().map(ReportRow::fields).toList());
    }
    Map<String, Object> json = envelop(body);
    json.put("run", run().fields());
    return json;
  }
}
