package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.TINY;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.clipogd.internal.report.ReportPage;
import org.clipogd.internal.report.ScalingFigures;
import org.clipogd.internal.run.RunFolder;
import org.clipogd.internal.study.StudyState;
import org.clipogd.testing.Outcome;
import org.clipogd.testing.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  private static final String SCALE = "scale --rounds 5,10 --reps 8 --format csv --data - --out";

  @TempDir Path folder;

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (File file : folder.toFile().listFiles()) {
      contents.put(
          file.getName(), Base64.getEncoder().encodeToString(Files.readAllBytes(file.toPath())));
    }
    return contents;
  }

  private void assertRefusedUnharmed(Supplier<Outcome> command, String... message)
      throws IOException {
    Map<String, String> before = contents();
    command.get().refused(message);
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void onlyTheSameRequestMayUseAFolder() throws IOException {
    String rows = pipe(TINY, SCALE, folder).succeeded();
    assertThat(folder.resolve("results.csv")).hasContent(rows);
    assertThat(contents().keySet())
        .containsAll(ReportPage.files(ScalingFigures.names(List.of("ht"), false, List.of())))
        .contains("results.json", "checkpoint.bin");

    assertRefusedUnharmed(() -> pipe(TINY, SCALE, folder, "--seed", 2), "another request", "seed");
    assertRefusedUnharmed(() -> pipe(TINY.replace(".9", ".8"), SCALE, folder), "data changed");
    try (RunFolder held = RunFolder.take(folder, warning -> {})) {
      pipe(TINY, SCALE, folder.resolve(".")).refused("Another run");
    }

    Outcome again =
        pipe(TINY.replace(',', ';'), SCALE, folder, "--threads", 1, "--kernel", "scalar");
    assertThat(again.succeeded()).isEqualTo(rows);
    assertThat(again.err()).contains("Resuming");

    Path checkpoint = folder.resolve("checkpoint.bin");
    byte[] sound = Files.readAllBytes(checkpoint);
    for (int at : new int[] {0, 9, sound.length / 2, sound.length - 1}) {
      byte[] flipped = sound.clone();
      flipped[at] ^= 4;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, at))) {
        Files.write(checkpoint, damaged);
        assertRefusedUnharmed(() -> pipe(TINY, SCALE, folder), "damaged");
      }
    }

    ByteBuffer later = ByteBuffer.wrap(sound).putInt(8, StudyState.FORMAT + 1);
    CRC32C checksum = new CRC32C();
    checksum.update(sound, 0, sound.length - 4);
    Files.write(checkpoint, later.putInt(sound.length - 4, (int) checksum.getValue()).array());
    assertRefusedUnharmed(
        () -> pipe(TINY, SCALE, folder), "format " + (StudyState.FORMAT + 1), "later clipogd");

    Files.delete(checkpoint);
    assertRefusedUnharmed(() -> pipe(TINY, SCALE, folder), "no checkpoint");
  }

  @Test
  void anAnswerThatCannotBeWrittenIsStillPrinted() throws IOException {
    String rows = pipe(TINY, SCALE, folder).succeeded();
    Files.delete(folder.resolve("results.csv"));
    Files.createDirectory(folder.resolve("results.csv"));
    Outcome outcome = pipe(TINY, SCALE, folder);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEqualTo(rows);
    assertThat(outcome.err())
        .contains("Error: Could not write", "results.csv", "same command again");
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    pipe(TINY, SCALE, Files.createFile(folder.resolve("file"))).refused("a file is in the way");
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    Path formula = Files.writeString(folder.resolve("my.design"), "p = 0.5");
    Path data = Files.writeString(folder.resolve("results.csv"), TINY);
    Path plugin = PluginJar.ofExample(folder);
    Path link = Files.createSymbolicLink(folder.resolve("link"), formula);
    byte[] jar = Files.readAllBytes(plugin);

    run("simulate --formula", formula, "--samples", formula).refused("overwrite the formula");
    run("simulate --formula", formula, "--samples", link).refused("overwrite the formula");
    run("simulate --plugin", plugin, "--samples", plugin).refused("overwrite the plugin");
    run("simulate --data", data, "--samples", data).refused("overwrite the data");
    run("simulate --data", data, "--out", folder).refused("--out would overwrite the data");
    run("simulate --samples", folder.resolve("results.json"), "--out", folder)
        .refused("writes too");

    assertThat(formula).hasContent("p = 0.5");
    assertThat(data).hasContent(TINY);
    assertThat(plugin).hasBinaryContent(jar);
  }
}
