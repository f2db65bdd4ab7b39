package org.clipogd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlatformTest {
  private static Optional<String> obstacle(int width, String description, String... changes) {
    Map<String, String> options =
        new HashMap<>(
            Map.of("UseCompiler", "true", "TieredCompilation", "true", "TieredStopAtLevel", "4"));
    Stream.of(changes)
        .map(change -> change.split("="))
        .forEach(pair -> options.put(pair[0], pair[1]));
    return Platform.obstacle(
        OptionalInt.of(width), description, name -> options.getOrDefault(name, ""));
  }

  @Test
  void onlyAFlagThatWasSetIsBlamed() {
    assertThat(obstacle(4, "mixed mode")).isEmpty();
    assertThat(obstacle(4, "mixed mode", "TieredStopAtLevel=3"))
        .get()
        .asString()
        .contains("Remove -XX:TieredStopAtLevel=3");
    assertThat(obstacle(4, "interpreted mode", "UseCompiler=false"))
        .get()
        .asString()
        .contains("-Xint")
        .doesNotContain("-XX");
    assertThat(obstacle(4, "mixed mode, emulated-client"))
        .get()
        .asString()
        .contains("server JVM")
        .doesNotContain("-X");
    assertThat(obstacle(2, "mixed mode"))
        .get()
        .asString()
        .contains("narrower")
        .doesNotContain("-X");
    assertThat(Platform.obstacle(OptionalInt.of(4), "JRE 17 Linux amd64-64-Bit", name -> ""))
        .get()
        .asString()
        .contains("this JVM is another")
        .doesNotContain("-X");
  }
}
