package org.clipogd.internal.serve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.DataFrame;
import org.clipogd.internal.table.column.CellType;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Heading;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.TextColumn;
import org.jspecify.annotations.Nullable;

/** Reads a request's columns. Each is an array, or a {@link PackedColumn}. */
final class JsonColumns {

  /** A wrong type is told only at the end of the request, by when the id has been read. */
  private @Nullable BadInput wrongType;

  /** The error for an outcome that is null. */
  private @Nullable BadInput nullOutcome;

  /** What is wrong with them, for a command whose outcomes may be pending or not. */
  Optional<BadInput> wrongType(boolean awaitsOutcomes) {
    return Optional.ofNullable(wrongType != null || awaitsOutcomes ? wrongType : nullOutcome);
  }

  /** Reads the object of named columns at which the parser stands. */
  List<Column> readNamed(String key, Role role, JsonParser json) throws IOException {
    List<Column> columns = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      columns.add(read(Heading.ofMember(key, name), role, json));
    }
    return columns;
  }

  /**
   * Reads the data frame at which the parser stands: its names, its rows, and any columns by their
   * indexes.
   */
  DataFrame readFrame(String key, JsonParser json) throws IOException {
    List<String> names = List.of();
    int rows = 0;
    Map<Integer, Optional<Column>> sent = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      json.nextToken();
      switch (field) {
        case "names" -> names = PackedColumn.strings(key + "'s names", json);
        case "rows" ->
            rows =
                (int)
                    Limits.check(
                        key + "'s rows",
                        Numbers.whole(key + "'s rows", json.getText()),
                        0,
                        Limits.UNITS);
        case "columns" -> readIndexed(key, json, sent);
        default ->
            throw Reason.INVALID_REQUEST.refusal(
                "%s has %s. A data frame has names, rows and columns.", key, Text.quote(field));
      }
    }
    for (Column column : sent.values().stream().flatMap(Optional::stream).toList()) {
      if (column.size() != rows) {
        refuseLater(
            Reason.INVALID_REQUEST.refusal(
                "%s has %,d values, and the frame %,d rows. Send one for each.",
                column.heading().label(), column.size(), rows));
      }
    }
    return new DataFrame(names, rows, sent);
  }

  private void readIndexed(String key, JsonParser json, Map<Integer, Optional<Column>> sent)
      throws IOException {
    if (!json.isExpectedStartObjectToken()) {
      throw refusal(key + "'s columns", "an object of columns by their indexes", json);
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String place = key + "'s column " + json.currentName();
      int index =
          (int) Limits.check(place, Numbers.whole(place, json.currentName()), 0, Integer.MAX_VALUE);
      sent.put(
          index,
          json.nextToken() == JsonToken.VALUE_NULL
              ? Optional.empty()
              : Optional.of(read(Heading.ofArray(place, place), Role.KEPT, json)));
    }
  }

  /** Reads the column at which the parser stands. */
  Column read(Heading heading, Role role, JsonParser json) throws IOException {
    String place = heading.label();
    if (json.isExpectedStartArrayToken()) {
      return role.type() == CellType.LABELS
          ? labels(place, role, json).build(heading)
          : NumberColumn.of(heading, listed(place, role, json));
    }
    if (json.isExpectedStartObjectToken()) {
      return packed(heading, json);
    }
    refuseLater(place, "an array of numbers", json);
    return NumberColumn.of(heading, new double[0]);
  }

  /** A number keeps its digits, since an id may have more than a double does. */
  private TextColumn.Builder labels(String place, Role role, JsonParser json) throws IOException {
    TextColumn.Builder labels = new TextColumn.Builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL) {
        labels.add(json.getText());
      } else if (json.currentToken() == JsonToken.VALUE_NULL && role == Role.GROUP) {
        labels.add("NA");
      } else {
        refuseLater(place + "[" + labels.size() + "]", "a number or a string", json);
      }
    }
    return labels;
  }

  private double[] listed(String place, Role role, JsonParser json) throws IOException {
    DoubleArrayList numbers = new DoubleArrayList();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isNumeric()) {
        numbers.add(Doubles.withUnsignedZero(json.getDoubleValue()));
      } else if (json.currentToken().isBoolean() && role != Role.PROBABILITY) {
        numbers.add(json.getBooleanValue() ? 1 : 0);
      } else if (json.currentToken() == JsonToken.VALUE_NULL && role == Role.COVARIATE) {
        numbers.add(Double.NaN);
      } else if (json.currentToken() == JsonToken.VALUE_NULL && role == Role.OUTCOME) {
        nullOutcome =
            nullOutcome == null
                ? refusal(place + "[" + numbers.size() + "]", "a number", json)
                : nullOutcome;
        numbers.add(Double.NaN);
      } else {
        refuseLater(place + "[" + numbers.size() + "]", "a number", json);
      }
    }
    return numbers.toDoubleArray();
  }

  private Column packed(Heading heading, JsonParser json) throws IOException {
    JsonStreamContext holder = json.getParsingContext().getParent();
    try {
      return PackedColumn.read(heading, json);
    } catch (BadInput e) {
      refuseLater(e);
      while (json.getParsingContext() != holder) {
        json.nextToken();
      }
      return NumberColumn.of(heading, new double[0]);
    }
  }

  private void refuseLater(String place, String wanted, JsonParser json) throws IOException {
    refuseLater(refusal(place, wanted, json));
    json.skipChildren();
  }

  private void refuseLater(BadInput refusal) {
    wrongType = wrongType == null ? refusal : wrongType;
  }

  static BadInput refusal(String place, String wanted, JsonParser json) throws IOException {
    return Reason.INVALID_REQUEST.refusal(
        "%s must be %s, but is %s.", place, wanted, Text.quote(json.getText()));
  }
}
