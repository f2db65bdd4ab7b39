package org.clipogd.internal.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.option.FeatureOptions;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.option.RequestArrays;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.population.Features;
import org.jspecify.annotations.Nullable;

/**
 * One request of {@code serve}, parsed. Its id is known as soon as it is read, even if a fault
 * follows.
 */
final class JsonRequest {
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

  /** Strings, booleans, {@link Json.Literal} numbers, lists, maps and nulls. */
  final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  final Map<String, double[]> arrays = new HashMap<>();

  // By their names.
  final Map<String, double[]> covariates = new LinkedHashMap<>();
  final Map<String, double[]> groups = new LinkedHashMap<>();

  /** A wrong type in an array is told only at the end, by when the id has been read. */
  private @Nullable BadInput wrongType;

  @Nullable Object id() {
    return values.get("id");
  }

  /** What it holds in place of files. */
  Inline inline() {
    Map<String, String> formulas = new LinkedHashMap<>();
    if (!(values.getOrDefault(Inline.FORMULAS, Map.of()) instanceof Map<?, ?> given)) {
      throw notFormulas();
    }
    given.forEach(
        (name, value) -> {
          if (!(value instanceof String text)) {
            throw notFormulas();
          }
          formulas.put(name.toString(), text);
        });
    FeatureOptions.Columns features =
        new FeatureOptions.Columns(
            new Features(List.copyOf(covariates.keySet()), List.copyOf(groups.keySet())),
            Stream.concat(covariates.values().stream(), groups.values().stream()).toList());
    return new Inline(arrays, features, formulas);
  }

  private static BadInput notFormulas() {
    return BadInput.of("formulas must give each name a text, such as {\"fixed\": \"p = 0.3\"}.");
  }

  /** Reads a line, and returns false if it is blank. */
  boolean read(InputStream line) throws IOException {
    try (JsonParser json = FACTORY.createParser(line)) {
      if (json.nextToken() == null) {
        return false;
      }
      if (!json.isExpectedStartObjectToken()) {
        throw BadInput.of(
            "A request must be a JSON object, such as {\"id\": 1, \"command\": \"simulate\"}.");
      }
      readFields(json);
      if (json.nextToken() != null) {
        throw BadInput.of("Text follows the request on its line. Send one request on each line.");
      }
    } catch (StreamConstraintsException e) {
      throw BadInput.of(
          "The request is past a limit, such as a nesting of 32: %s.",
          e.getOriginalMessage().replaceAll(", from `.*`", ""));
    } catch (JsonProcessingException e) {
      throw BadInput.of(
          "The request is not valid JSON: %s. Send one whole object on each line.",
          e.getOriginalMessage().replaceAll(" \\(start marker.*", ""));
    } catch (CharConversionException e) {
      throw BadInput.of("The request is not valid JSON, nor even text. Send UTF-8.");
    }
    if (wrongType != null) {
      throw wrongType;
    }
    return true;
  }

  private void readFields(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && RequestArrays.KEYS.contains(key)) {
        arrays.put(key, numbers(key, json));
      } else if (json.isExpectedStartObjectToken()
          && (key.equals("covariates") || key.equals("groups"))) {
        readColumns(key, json, key.equals("groups") ? groups : covariates);
      } else {
        values.put(key, value(json));
      }
    }
  }

  private void readColumns(String key, JsonParser json, Map<String, double[]> columns)
      throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      String place = key + "[" + BadInput.quote(name) + "]";
      if (json.nextToken() == JsonToken.START_ARRAY) {
        columns.put(name, numbers(place, json));
      } else {
        refuseLater(place, "an array of numbers", json);
      }
    }
  }

  private void refuseLater(String place, String wanted, JsonParser json) throws IOException {
    if (wrongType == null) {
      wrongType =
          BadInput.of("%s must be %s, but is %s.", place, wanted, BadInput.quote(json.getText()));
    }
    json.skipChildren();
  }

  private double[] numbers(String key, JsonParser json) throws IOException {
    DoubleArrayList numbers = new DoubleArrayList();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isNumeric()) {
        // As the table reader does, it turns -0 into 0.
        numbers.add(json.getDoubleValue() + 0.0);
      } else if (json.currentToken().isBoolean() && !key.equals("p")) {
        numbers.add(json.getBooleanValue() ? 1 : 0);
      } else {
        refuseLater(key + "[" + numbers.size() + "]", "a number", json);
      }
    }
    return numbers.toDoubleArray();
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
