package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.TINY;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.clipogd.Estimate;
import org.clipogd.testing.Child;
import org.clipogd.testing.MonteCarlo;
import org.clipogd.testing.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateTest {
  @TempDir Path folder;

  @Test
  void jsonAndCsvHoldTheSameFieldsAndDigits() {
    String line =
        "simulate --data - --design clip-ogd:step=0.1,batch=3 --design dbcd --reps 5e2 --format";
    JsonNode json = json(pipe(TINY, line, "json"));
    assertThat(keys(json))
        .containsExactly("format", "request", "results", "fits", "warnings", "messages", "run");
    assertThat(keys(json.get("run")))
        .containsExactly("version", "kernel", "threads", "seconds", "rounds_per_second");
    List<String> fields =
        new ArrayList<>(
            Child.split(
                """
                design rounds replications positivity_violations ate s1 s0 correlation neyman_probability
                neyman_normalized_variance bernoulli_normalized_variance suggested_step predicted_regret
                """));
    Child.split(
            """
            mean_estimate bias mean_squared_error normalized_variance empirical_normalized_variance neyman_regret
            neyman_ratio outcome_regret normalized_variance_bound chebyshev_width chebyshev_coverage chebyshev_power
            normal_width normal_coverage normal_power robust_width robust_coverage robust_power
            """)
        .forEach(measure -> fields.addAll(List.of(measure, measure + "_se")));
    fields.add("estimator");
    JsonNode dbcd = json.at("/results/1");
    assertThat(keys(dbcd)).isEqualTo(fields);
    assertThat(dbcd.get("neyman_regret").isNull()).isTrue();

    List<String> csv = pipe(TINY, line, "csv").succeeded().lines().toList();
    assertThat(csv.get(0)).isEqualTo(String.join(",", fields));
    assertThat(csv.get(1)).startsWith("\"clip-ogd:step=0.1,batch=3\",10,500,0,");
    String[] cells = csv.get(2).split(",", -1);
    assertThat(cells).endsWith("ht");
    for (int i = 1; i < fields.size() - 1; i++) {
      JsonNode value = dbcd.get(fields.get(i));
      assertThat(cells[i].isEmpty() ? null : Double.valueOf(cells[i]))
          .isEqualTo(value.isNull() ? null : value.doubleValue());
    }
  }

  @Test
  void defaultsAreLabelledSynthetic() {
    assertThat(run("simulate --reps 16").succeeded())
        .contains("synthetic", "17,334")
        .containsSubsequence("bernoulli", "neyman", "clip-ogd");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate --population gaussian:mean1=3e9,sd0=4e7 --rounds 50 --reps 1000 --design dbcd"
            + " --design clip-ogd:step=0.000001,alpha=4.25,batch=2,delay=3",
        "scale --rounds 10..1e5 --reps 40 --precision 0.001",
        "designs",
        "populations",
        "--help",
        "simulate --help",
        "scale --help",
        "reproduce --help",
        "trace --help",
        "analyze --help",
        "impute --help",
        "serve --help"
      })
  void textForPeopleFitsAHundredColumns(String line) {
    assertThat(run(line).succeeded().lines())
        .isNotEmpty()
        .allMatch(each -> each.length() <= 100 && !each.contains("NaN"));
  }

  @Test
  void outputDoesNotDependOnTheLocale() {
    Supplier<String> table =
        () -> run("simulate --rounds 2000 --reps 1000").succeeded().replaceAll("threads?: .*", "");
    String plain = table.get();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(table.get()).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void normalizeAndSwapReachThePopulation() {
    JsonNode row =
        json(pipe(
                "y1,y0\n30,10\n50,20\n",
                "simulate --data - --normalize --swap-first 1 --reps 1_0 --format json"))
            .at("/results/0");
    assertThat(row.get("ate").doubleValue()).isEqualTo((-0.5 + 0.75) / 2);
    assertThat(row.get("replications").intValue()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          simulte                                   | Did you mean 'simulate'?
          simulate --desing etc                     | Did you mean '--design'?
          simulate --design clip-odg                | Did you mean 'clip-ogd'?
          simulate --reps many                      | whole number
          simulate --reps 0                         | reps must be at least 1
          simulate --reps 2e9                       | limit of 1,000,000,000
          simulate --rounds 1e13                    | limit of 1,000,000,000,000
          simulate --rounds 1e99                    | limit
          simulate --confidence NaN                 | must be a number
          simulate --threads 0                      | threads must be at least 1
          simulate --kernel gpu                     | --kernel
          simulate --data nowhere.csv               | no such file
          simulate --data .                         | folder
          simulate --data - --y1 sales              | no column 'sales'
          simulate --data - --rounds 11             | --resample
          simulate --data - --population gaussian   | Two populations
          simulate --y1 a                           | --data
          simulate --normalize                      | generated population
          simulate --samples no/such/folder.csv     | folder that exists
          simulate --plugin nowhere.jar             | is no file
          scale --rounds 1e6..1e3                   | shorter horizon first
          scale --rounds 10,20 --points 3           | --points
          scale --rounds 1..1e12 --points 1e5       | limit of 100,000
          scale --precision 5                       | precision
          reproduce                                 | --out
          reproduce --data - --out unused           | starts at 500
          trace --design etc --design dbcd          | one design
          analyze                                   | needs one log
          impute - --treatment y1 --outcome y0      | --effect
          """)
  void badUsageIsRefusedWithItsRemedy(String line, String message) {
    pipe(TINY, line).refused(message);
  }

  @Test
  void samplesNeverHarmAnotherFile() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), TINY);
    run("simulate --data", data, "--samples", data).refused("overwrite the data");
    run("simulate --population lognormal:mu1=200 --samples", data).refused("1e50");
    assertThat(data).hasContent(TINY);
    assertThat(folder.toFile().list()).containsExactly("data.csv");
  }

  @Test
  void listsComeFromTheRegistriesThatParse() {
    for (String kind : List.of("design", "population")) {
      JsonNode entries = json(run(kind + "s --format json")).get(kind + "s");
      assertThat(entries).hasSize(kind.equals("design") ? 18 : 8);
      for (JsonNode entry : entries) {
        String name = entry.get("name").asText();
        StringJoiner spelt = new StringJoiner(",", name + ":", "");
        for (JsonNode parameter : entry.get("parameters")) {
          if (parameter.get("default").asText().matches("[-.\\d]+")) {
            spelt.add(parameter.get("name").asText() + "=" + parameter.get("default").asText());
          }
        }
        String line = "simulate --rounds 30 --reps 5 --format json --" + kind;
        assertThat(json(run(line, spelt)).at("/results/0/mean_squared_error"))
            .isEqualTo(json(run(line, name)).at("/results/0/mean_squared_error"));
        assertThat(entry.get("source").asText()).isNotBlank();
      }
    }
  }

  @Test
  void theManualsPluginRuns() throws IOException {
    Path jar = PluginJar.ofExample(folder);
    assertThat(run("designs --plugin", jar).succeeded()).contains("follow-the-leader");
    JsonNode row =
        json(run(
                "simulate --design follow-the-leader --rounds 2000 --reps 500 --format json"
                    + " --plugin",
                jar))
            .at("/results/0");
    MonteCarlo.assertAgrees(
        "bias", new Estimate(row.get("bias").doubleValue(), row.get("bias_se").doubleValue()), 0);
    assertThat(row.get("normalized_variance").doubleValue())
        .isLessThan(row.get("bernoulli_normalized_variance").doubleValue());
  }

  @Test
  void aFaultyPluginIsNamed() throws IOException {
    Path jar = PluginJar.ofFaulty(folder, "return round < 9 ? 0.5 : 2;");
    run("simulate --design faulty --reps 1 --plugin", jar)
        .refused("faulty", "replication 0", "round 9");
    run("simulate --plugin", folder.resolve("Faulty.java")).refused("META-INF/services");
  }
}
