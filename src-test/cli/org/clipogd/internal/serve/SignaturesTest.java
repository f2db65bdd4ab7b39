package org.clipogd.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clipogd.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The packages' functions and help pages are those that the table of options gives. */
class SignaturesTest {
  private static List<Signature> signatures(boolean isR) {
    return Server.COMMANDS.stream().map(command -> Signature.of(command, isR)).toList();
  }

  @Test
  void theyHaveNotDrifted() throws IOException {
    Map<String, String> files = new TreeMap<>();
    files.put("python/src/clipogd/_commands.py", PythonSource.of(signatures(false)));
    files.put("r/R/commands.R", RSource.of(signatures(true)));
    signatures(true)
        .forEach(each -> files.put("r/man/" + RSource.name(each) + ".Rd", RSource.page(each)));
    List<String> stale = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path made = Checkout.ROOT.resolve("cli/target/clients").resolve(file.getKey());
      Files.createDirectories(made.getParent());
      Files.writeString(made, file.getValue());
      Path kept = Checkout.ROOT.resolve("clients").resolve(file.getKey());
      if (!Files.exists(kept) || Files.mismatch(made, kept) >= 0) {
        stale.add(file.getKey());
      }
    }
    assertThat(stale).as("Renew them with: cp -r cli/target/clients .").isEmpty();
    assertThat(String.join("", files.values())).doesNotContainPattern("--[a-z]");
  }
}
