package org.clipogd.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a command found, in each of the three formats. */
public interface Answer {
  /** The version of the JSON's layout. */
  int FORMAT = 1;

  /** The whole answer, for {@link Json}. */
  Map<String, Object> json();

  /** The records of its CSV. */
  Iterable<Map<String, Object>> records();

  /** The answer for people. */
  Summary summary();

  /** What the reader must know. It goes to standard error in every format. */
  List<String> warnings();

  /** Some fields, between the format and the warnings that every answer's JSON has. */
  default Map<String, Object> envelop(Map<String, Object> fields) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.putAll(fields);
    json.put("warnings", warnings());
    return json;
  }
}
