package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clipogd.testing.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that one request holds or meets may end {@code serve}, or spoil the next request. */
class ServeFaultTest {
  private static final String NEXT =
      "{\"command\":\"simulate\",\"rounds\":9,\"reps\":300,\"threads\":2}";

  @TempDir Path folder;

  private static JsonNode replyTo(String request) {
    List<JsonNode> replies =
        Commands.pipe(request + "\n" + NEXT, "serve")
            .succeeded()
            .lines()
            .map(Commands::json)
            .toList();
    assertThat(replies).hasSize(2);
    assertThat(replies.get(1).at("/results/0/replications").intValue()).isEqualTo(300);
    return replies.get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "r"})
  void textThatLooksLikeARowStaysText(String language) {
    String design = "a' [99999999999999999999]";
    JsonNode error =
        replyTo(
                "{\"command\":\"simulate\",\"language\":\"%s\",\"designs\":[\"%s\"]}"
                    .formatted(language, design))
            .get("error");

    assertThat(error.get("message").asText()).contains(design);
    assertThat(error.get("reason").asText()).isEqualTo("unknown_name");
  }

  @Test
  void aGroupsNameIsNotRenumberedForR() {
    JsonNode reply =
        replyTo(
            """
            {"command":"analyze","language":"r","p":0.5,"z":[1,0,1,0],"y":[1,2,4,3],\
            "groups":{"customers' region [2024]":[0,0,0,0]}}\
            """);

    assertThat(reply.get("messages").findValuesAsText("text"))
        .anyMatch(text -> text.contains("customers' region [2024]"));
    assertThat(reply.toString()).doesNotContain("2025");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          throw new StackOverflowError();                 | invalid_design
          throw new NoClassDefFoundError();               | invalid_design
          throw new OutOfMemoryError();                   | out_of_memory
          Thread.currentThread().interrupt(); return 0.5; | cancelled
          """)
  void aPolicyCanFailOnlyItsOwnRequest(String body, String reason) throws IOException {
    TextNode jar = TextNode.valueOf(PluginJar.ofFaulty(folder, body).toString());
    JsonNode reply =
        replyTo(
            "{\"command\":\"simulate\",\"designs\":[\"faulty\"],\"threads\":2,\"plugin\":[%s]}"
                .formatted(jar));

    assertThat(reply.at("/error/reason").asText()).isEqualTo(reason);
  }
}
