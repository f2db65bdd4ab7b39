package org.clipogd.internal.serve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.SystemText;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Heading;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.TextColumn;

/**
 * Reads a column that comes as little-endian bytes, which are many times faster to write than
 * digits: {@code {"float64": BYTES}} or {@code {"int64": BYTES}}. The bytes are Base64, or {@code
 * {"file": PATH}}. With {@code "labels": [...]} beside them, the numbers are indexes of those.
 */
final class PackedColumn {
  /** The integer that pandas and R's bit64 use for a missing value. */
  private static final long MISSING = Long.MIN_VALUE;

  private static final long EXACT = 1L << 53;

  private PackedColumn() {}

  /** Reads the object at which the parser stands. */
  static Column read(Heading heading, JsonParser json) throws IOException {
    String place = heading.label();
    ByteBuffer bytes = ByteBuffer.allocate(0);
    boolean isWhole = false;
    List<String> labels = null;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      switch (key) {
        case "float64", "int64" -> {
          bytes = bytes(place, json);
          isWhole = key.equals("int64");
        }
        case "labels" -> labels = strings(place + "'s labels", json);
        default -> throw notPacked(place, json);
      }
    }
    if (bytes.remaining() % Double.BYTES != 0) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s has %,d bytes, which is no whole number of doubles. Send 8 for each.",
          place, bytes.remaining());
    }
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    double[] numbers = isWhole ? rounded(bytes.asLongBuffer()) : doubles(bytes);
    if (labels != null) {
      return TextColumn.ofLabels(heading, labels, numbers);
    }
    return isWhole && Arrays.stream(numbers).anyMatch(number -> Math.abs(number) >= (double) EXACT)
        ? digits(heading, bytes.asLongBuffer())
        : NumberColumn.of(heading, numbers);
  }

  /** Reads the array of strings at which the parser stands. */
  static List<String> strings(String place, JsonParser json) throws IOException {
    List<String> strings = new ArrayList<>();
    if (json.isExpectedStartArrayToken()) {
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        strings.add(json.getText());
      }
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw JsonColumns.refusal(place, "an array of strings", json);
    }
    return strings;
  }

  private static ByteBuffer bytes(String place, JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_STRING) {
      return ByteBuffer.wrap(decode(place, json));
    }
    String file =
        json.isExpectedStartObjectToken() && "file".equals(json.nextFieldName())
            ? json.nextTextValue()
            : null;
    if (file == null || json.nextToken() != JsonToken.END_OBJECT) {
      throw notPacked(place, json);
    }
    try {
      Path path = SystemText.path(file);
      Limits.check(
          "the length of " + place,
          Files.isRegularFile(path) ? Files.size(path) / Double.BYTES : 0,
          0,
          Limits.UNITS);
      // A device or a pipe might never end, and would hold up every later request.
      if (Files.isRegularFile(path)) {
        return ByteBuffer.wrap(Files.readAllBytes(path));
      }
      throw Reason.INVALID_REQUEST.refusal(
          "%s is to be read from %s, which is no file. Check the path.", place, Text.quote(file));
    } catch (IOException e) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s cannot be read from %s. Check the path and its permissions.",
          place, Text.quote(file));
    }
  }

  private static byte[] decode(String place, JsonParser json) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      json.readBinaryValue(bytes);
    } catch (BadInput e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s is not valid Base64: %s.", place, String.valueOf(e.getMessage()));
    }
    return bytes.toByteArray();
  }

  private static double[] doubles(ByteBuffer bytes) {
    double[] numbers = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(numbers);
    Arrays.setAll(numbers, i -> Doubles.withUnsignedZero(numbers[i]));
    return numbers;
  }

  private static double[] rounded(LongBuffer wholes) {
    double[] numbers = new double[wholes.remaining()];
    Arrays.setAll(numbers, i -> wholes.get(i) == MISSING ? Double.NaN : (double) wholes.get(i));
    return numbers;
  }

  /** Ids may have more digits than a double keeps. */
  private static TextColumn digits(Heading heading, LongBuffer wholes) {
    TextColumn.Builder texts = new TextColumn.Builder();
    for (int i = 0; i < wholes.remaining(); i++) {
      texts.add(wholes.get(i) == MISSING ? "NA" : Long.toString(wholes.get(i)));
    }
    return texts.build(heading);
  }

  private static BadInput notPacked(String place, JsonParser json) throws IOException {
    return JsonColumns.refusal(place, "an array of numbers, or {\"float64\": BASE64}", json);
  }
}
