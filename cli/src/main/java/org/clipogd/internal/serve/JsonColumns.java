package org.clipogd.internal.serve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.table.Column;
import org.clipogd.internal.table.Heading;
import org.clipogd.internal.table.NumberColumn;
import org.clipogd.internal.table.Role;
import org.clipogd.internal.table.TextColumn;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request's columns. Each is an array, or {@code {"float64": "…"}} with its little-endian
 * doubles in Base64, which is many times faster to write. Units and groups may be strings.
 */
final class JsonColumns {
  private static final String PACKED = "float64";

  /** A wrong type is told only at the end of the request, by when the id has been read. */
  private @Nullable BadInput wrongType;

  /** The same for an outcome that is null. */
  private @Nullable BadInput nullOutcome;

  /** What is wrong with them, for a command whose outcomes may be pending or not. */
  Optional<BadInput> wrongType(boolean awaitsOutcomes) {
    return Optional.ofNullable(wrongType != null || awaitsOutcomes ? wrongType : nullOutcome);
  }

  /** Reads the column of a key, at which the parser stands. */
  Column read(String key, JsonParser json) throws IOException {
    return read(Heading.ofArray(key, key), Objects.requireNonNull(Inline.KEYS.get(key)), json);
  }

  /** Reads the object of named columns at which the parser stands. */
  List<Column> readNamed(String key, JsonParser json) throws IOException {
    List<Column> columns = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      Heading heading = Heading.ofArray(name, key + "[" + BadInput.quote(name) + "]");
      columns.add(read(heading, Objects.requireNonNull(Inline.NAMED_KEYS.get(key)), json));
    }
    return columns;
  }

  private Column read(Heading heading, Role role, JsonParser json) throws IOException {
    String place = heading.label();
    if (json.isExpectedStartArrayToken()) {
      return role == Role.UNIT || role == Role.GROUP
          ? labels(place, json).build(heading)
          : NumberColumn.of(heading, listed(place, role, json));
    }
    if (json.isExpectedStartObjectToken()) {
      return NumberColumn.of(heading, packed(place, json));
    }
    refuseLater(place, "an array of numbers", json);
    return NumberColumn.of(heading, new double[0]);
  }

  /** A number keeps its digits, since an id may have more than a double does. */
  private TextColumn.Builder labels(String place, JsonParser json) throws IOException {
    TextColumn.Builder labels = new TextColumn.Builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL) {
        labels.add(json.getText());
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

  private double[] packed(String place, JsonParser json) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      boolean isPacked = json.currentName().equals(PACKED);
      if (json.nextToken() == JsonToken.VALUE_STRING && isPacked) {
        unpack(place, json, bytes);
      } else {
        refuseLater(place, "an array of numbers, or {\"float64\": BASE64}", json);
      }
    }
    double[] numbers = new double[bytes.size() / Double.BYTES];
    ByteBuffer.wrap(bytes.toByteArray())
        .order(ByteOrder.LITTLE_ENDIAN)
        .asDoubleBuffer()
        .get(numbers);
    Arrays.setAll(numbers, i -> Doubles.withUnsignedZero(numbers[i]));
    return numbers;
  }

  private static void unpack(String place, JsonParser json, ByteArrayOutputStream bytes)
      throws IOException {
    try {
      json.readBinaryValue(bytes);
    } catch (IllegalArgumentException e) {
      throw BadInput.of("%s is not valid Base64: %s.", place, String.valueOf(e.getMessage()));
    }
    if (bytes.size() % Double.BYTES != 0) {
      throw BadInput.of(
          "%s has %,d bytes, which is no whole number of doubles. Send 8 for each.",
          place, bytes.size());
    }
  }

  private void refuseLater(String place, String wanted, JsonParser json) throws IOException {
    if (wrongType == null) {
      wrongType = refusal(place, wanted, json);
    }
    json.skipChildren();
  }

  private static BadInput refusal(String place, String wanted, JsonParser json) throws IOException {
    return BadInput.of("%s must be %s, but is %s.", place, wanted, BadInput.quote(json.getText()));
  }
}
