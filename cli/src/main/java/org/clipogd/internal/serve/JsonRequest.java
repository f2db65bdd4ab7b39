package org.clipogd.internal.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.table.DataFrame;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Heading;
import org.clipogd.internal.table.column.Role;
import org.jspecify.annotations.Nullable;

/**
 * One request of {@code serve}, parsed. Its id is known as soon as it is read, even if a fault
 * follows.
 */
final class JsonRequest {
  static final String PROGRESS = "progress";
  static final String LANGUAGE = "language";

  static final String SUMMARY = "summary";
  static final String FIGURES = "figures";

  private static final int DEEPEST = 32;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          // A table of the keys ever seen would grow with every bad request.
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  /** Strings, booleans, {@link Json.Literal} numbers, lists, maps, data frames and nulls. */
  final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** The columns that it holds itself, by their keys. */
  final Map<String, List<Column>> sent = new LinkedHashMap<>();

  /** The length of its line. */
  long bytes;

  private final JsonColumns columns = new JsonColumns();

  /** What is wrong with it, which is told when its turn comes. */
  private @Nullable Throwable fault;

  private volatile boolean isCancelled;

  boolean isCancel() {
    return fault == null && "cancel".equals(values.get("command"));
  }

  void cancel() {
    isCancelled = true;
  }

  boolean isCancelled() {
    return isCancelled;
  }

  /** Whether a key is there, and true. */
  boolean asksFor(String key) {
    return Objects.equals(values.get(key), true);
  }

  /** Throws what is wrong with it, if anything is. */
  void checkSound() {
    if (fault != null) {
      throw new BadInput(Exchange.explain(fault));
    }
    for (String key : List.of(PROGRESS, SUMMARY, FIGURES)) {
      if (!(values.getOrDefault(key, false) instanceof Boolean)) {
        throw RequestBuilder.wrongType(key, "true or false", values.get(key));
      }
    }
  }

  /** Frees memory for an error's reply. */
  void forgetColumns() {
    sent.clear();
    values.values().removeIf(DataFrame.class::isInstance);
  }

  @Nullable Object id() {
    return values.get("id");
  }

  /** Reads a line, and returns false if it is blank. */
  boolean read(RequestLines line) throws IOException {
    try {
      return parse(line);
    } catch (RuntimeException | Error e) {
      // It is put into words in its turn, when the heap has room again.
      sent.clear();
      fault = e;
    } finally {
      bytes = line.length();
    }
    return true;
  }

  private boolean parse(InputStream line) throws IOException {
    try (JsonParser json = FACTORY.createParser(line)) {
      if (json.nextToken() == null) {
        return false;
      }
      if (!json.isExpectedStartObjectToken()) {
        throw Reason.INVALID_REQUEST.refusal(
            "A request must be a JSON object, such as {\"id\": 1, \"command\": \"simulate\"}.");
      }
      readFields(json);
      if (json.nextToken() != null) {
        throw Reason.INVALID_REQUEST.refusal(
            "Text follows the request on its line. Send one request on each line.");
      }
    } catch (StreamConstraintsException e) {
      throw Reason.PAST_LIMIT.refusal(
          "The request is past a limit, such as a nesting of 32: %s.",
          e.getOriginalMessage().replaceAll(", from `.*`", ""));
    } catch (JsonProcessingException e) {
      throw Reason.INVALID_REQUEST.refusal(
          "The request is not valid JSON: %s. Send one whole object on each line.",
          e.getOriginalMessage().replaceAll(" \\(start marker.*", ""));
    } catch (CharConversionException e) {
      throw Reason.INVALID_REQUEST.refusal(
          "The request is not valid JSON, nor even text. Send UTF-8.");
    }
    fault =
        columns
            .wrongType("next".equals(values.get("command")) || values.containsKey("planned"))
            .orElse(null);
    return true;
  }

  private void readFields(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      Option<?> option =
          json.nextToken().isStructStart() ? Keys.inAnyCommand(key).orElse(null) : null;
      Role role = option == null ? null : option.type().role();
      boolean isObject = json.isExpectedStartObjectToken();
      // An array of units is their ids, although that option is repeatable.
      if (option != null && role != null && (!option.isRepeatable() || role == Role.UNIT)) {
        sent.put(key, List.of(columns.read(Heading.ofArray(key, key), role, json)));
      } else if (role != null && isObject) {
        sent.put(key, columns.readNamed(key, role, json));
      } else if (option != null && option.type().kind() == Type.Kind.TABLE && isObject) {
        values.put(key, columns.readFrame(key, json));
      } else {
        values.put(key, value(json));
      }
    }
  }

  private static @Nullable Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          Limits.check("the length of a list", list.size() + 1L, 1, Limits.RESULT_ROWS);
          list.add(value(json));
        }
        yield list;
      }
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          String key = json.currentName();
          json.nextToken();
          map.put(key, value(json));
        }
        yield map;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Literal(json.getText());
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> null;
      default -> json.getText();
    };
  }
}
