package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.pipe;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.clipogd.internal.output.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packed columns and data frames, as a client of serve sends them. */
class ServeColumnsTest {
  private static final String FRAME =
      "\"data\":{\"names\":[\"y\",\"note\",\"arm\",\"user_id\"],\"rows\":4%s}";

  private static String analyze(String fields) {
    return pipe("{\"command\":\"analyze\",\"p\":0.5," + fields + ",\"id\":7}", "serve").succeeded();
  }

  private static byte[] wholes(long... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(numbers);
    return bytes.array();
  }

  @Test
  void aFrameIsAskedForTheColumnsThatAreReadOrWorthALook(@TempDir Path folder) throws IOException {
    assertThat(analyze(FRAME.formatted(""))).isEqualTo("{\"id\":7,\"needs\":[2,0,3]}\n");
    Path file = Files.write(folder.resolve("y"), wholes(5, 1, 9, 3));
    String columns =
        ",\"columns\":{\"0\":{\"int64\":{\"file\":%s}},\"2\":{\"labels\":[\"control\",\"treated\"],\"int64\":\"%s\"},\"3\":null}"
            .formatted(
                Json.compact(file.toString()),
                Base64.getEncoder().encodeToString(wholes(1, 0, 1, 0)));
    assertThat(analyze(FRAME.formatted(columns))).contains("\"effect\":5.0,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "z":[1],"y":{"int64":"AAAAAAAAAIA="}                   | y[0] is a missing value
          "z":[1],"y":{"labels":[],"int64":"AAAAAAAAAAA="}       | none of its 0 labels
          "z":[1],"y":{"labels":[["a"]],"int64":""}              | an array of strings
          "z":[1],"y":{"float64":{"file":"."}}                   | which is no file
          "z":[1],"y":{"float64":{"name":{"a":1}}}               | BASE64
          "z":[1],"treatment":[1],"y":[1]                        | given twice
          "z":[1],"y":[1],"language":"c"                         | python or r
          "z":[1],"y":[1],"stop":{"anytime":[1]}                 | parameters by their names
          "data":{"names":["z","y"],"rows":0}                    | it has no rows
          "data":{"names":["z","y","y"],"rows":1}                | more than one candidate
          "data":{"names":["z","w"],"rows":1}                    | It names 'z', 'w'
          "data":{"names":["z"],"rows":1},"y":"z"                | would serve twice
          "data":{"names":["z","y"],"rows":2,"columns":{"0":[1]}} | has 1
          """)
  void aFaultIsNamedUnderTheRequestsId(String fields, String message) {
    assertThat(analyze(fields)).startsWith("{\"id\":7,\"error\"").contains(message);
  }
}
