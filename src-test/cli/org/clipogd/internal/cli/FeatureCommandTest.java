package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.keys;
import static org.clipogd.internal.cli.Commands.pipe;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeatureCommandTest {
  private static final String UNITS =
      "y1,y0,age,urban\n.9,.1,.8,yes\n.7,.3,.3,yes\n.2,.5,-.9,no\n.8,.2,.5,yes\n.6,0,0,no\n";
  private static final String SIMULATE =
      "simulate --data - --design mgate --estimator ht --estimator ridge --reps 50 --format json ";

  @TempDir Path folder;

  @Test
  void aFileAndArraysGiveTheSameRowsAndGroups() {
    JsonNode read = json(pipe(UNITS, SIMULATE + "--covariate AGE --group 4"));
    JsonNode sent =
        json(
            pipe(
                """
                {"command": "simulate", "y1": [0.9, 0.7, 0.2, 0.8, 0.6], "y0": [0.1, 0.3, 0.5, 0.2, 0], "reps": 50, \
                "covariates": {"age": [0.8, 0.3, -0.9, 0.5, 0]}, "groups": {"urban": [true, 1, 0, 1, false]}, \
                "designs": ["mgate"], "estimators": ["ht", "ridge"]}\
                """,
                "serve"));
    for (String part : List.of("/results", "/groups", "/request/data_digest")) {
      assertThat(sent.at(part)).isEqualTo(read.at(part));
    }
    assertThat(keys(read.at("/groups/0")))
        .containsExactly("design", "rounds", "group", "units", "neyman_regret", "neyman_regret_se");
    assertThat(read.get("groups").findValuesAsText("group")).containsExactly("urban", "everyone");
    assertThat(read.at("/groups/0/units").asText()).isEqualTo("3");
    assertThat(keys(read.at("/results/0")))
        .endsWith("estimator", "multigroup_regret", "multigroup_regret_se");
    assertThat(read.at("/results/1/multigroup_regret").isNull()).isTrue();
    assertThat(json(pipe(UNITS, SIMULATE + "--covariate urban")).at("/request/data_digest"))
        .isNotEqualTo(json(pipe(UNITS, SIMULATE + "--group urban")).at("/request/data_digest"));
  }

  @Test
  void aTraceGivesItsReplicationsEstimate() throws IOException {
    String options = " --population linear --design sigmoid-ftrl --estimator ridge --rounds 2500";
    Path samples = folder.resolve("samples.csv");
    run("simulate --reps 4" + options + " --samples", samples).succeeded();
    String trace = run("trace --replication 3" + options).succeeded();
    assertThat(trace).startsWith("round,p,z,y,x1,x2,x3\n");
    JsonNode analysis =
        json(
            pipe(
                trace,
                "analyze - --estimator ridge --covariate x1 --covariate x2 --covariate x3 --format"
                    + " json"));
    assertThat(analysis.get("estimate").doubleValue())
        .isCloseTo(
            Double.parseDouble(Files.readAllLines(samples).get(4).split(",")[2]), within(1e-13));
    assertThat(pipe(trace, "analyze - --covariate x1 --estimator aipw").err())
        .contains("change nothing under aipw", "--estimator ols");
  }

  @Test
  void analyzeGivesEachGroupsDifferenceInMeans() {
    String log = "z,y,old\n1,5,1\n0,1,1\n1,7,1\n0,3,1\n1,100,0\n0,0,0\n";
    JsonNode group = json(pipe(log, "analyze - --p 0.5 --group old --format json")).at("/groups/0");
    assertThat(group.get("units").intValue()).isEqualTo(4);
    assertThat(group.get("hajek_estimate").doubleValue()).isEqualTo(4);
  }

  @Test
  void aPopulationsCategoriesAreItsGroups() {
    String units = "y1,y0,size\n1,0,10\n2,1,9\n3,1,Large\n4,2,large\n5,1,9.0\n";
    assertThat(pipe(units, "trace --data - --group size").succeeded().lines())
        .map(line -> line.split(",", 5)[4])
        .containsExactly("size=9,size=10,size=Large", "0,1,0", "1,0,0", "0,0,1", "0,0,1", "1,0,0");
  }

  @Test
  void aTracesColumnsAreDistinctAndInert() {
    String trace =
        pipe(
                "y1,y0,P,=A1,g\n1,0,2,3,1\n",
                "trace --data - --covariate P --covariate =A1 --covariate g --group g")
            .succeeded();
    assertThat(trace.lines()).first().isEqualTo("round,p,z,y,x1,'=A1,g,g1");
  }

  @Test
  void imputeKeepsColumnsWithTheirUnits() {
    String export =
        "id;arm;sales;age;note\n007;1;10;1.234,5;=SUM(A1)\n008;0;20;-2,5;a, b\n009;1;30;;\n";
    List<String> lines =
        pipe(
                export,
                "impute - --outcome sales --effect 0 --copies 4 --shuffle --keep id --keep age"
                    + " --keep note --keep arm")
            .succeeded()
            .lines()
            .toList();
    assertThat(lines.get(0)).isEqualTo("unit,y1,y0,id,age,note,arm");
    assertThat(lines.stream().skip(1).map(line -> line.substring(line.indexOf(',') + 1)))
        .hasSize(12)
        .containsOnly(
            "10.0,10.0,007,1234.5,'=SUM(A1),1",
            "20.0,20.0,008,-2.5,\"a, b\",0",
            "30.0,30.0,009,,,1");
    pipe("z,y,unit\n1,2,3\n", "impute - --effect 0 --keep unit").refused("second column 'unit'");
  }

  @Test
  void badColumnsAreNamedWithTheirRemedies() {
    pipe(UNITS.replace("-.9", ""), SIMULATE + "--covariate age")
        .refused("line 4", "'age'", "missing", "--drop-missing");
    pipe(UNITS.replace("-.9", "old"), SIMULATE + "--covariate age")
        .refused("'old' is not a number", "A category");
    pipe(UNITS + "1,0,2,no\n1,0,3,no\n1,0,4,no\n1,0,5,no\n", SIMULATE + "--group age")
        .refused("'age'", "9 categories, past the limit of 8 groups", "--covariate");
    pipe(UNITS, SIMULATE + "--covariate aeg").refused("no column 'aeg'", "age");
    pipe(UNITS, SIMULATE + "--covariate age --covariate age").refused("twice");
    pipe(UNITS, SIMULATE + "--covariate y0").refused("serve twice");
    run("simulate --population linear --covariate x1").refused("describes a file");
    for (String[] mistake :
        new String[][] {
          {"{\"a\": [1]}", "1 values for 2 rows"},
          {"{\"a\": [1, null]}", "[1] is a missing value"},
          {"{\"a\": 1}", "an array"},
          {"[\"a\"]", "give arrays"}
        }) {
      assertThat(
              pipe(
                      "{\"command\": \"simulate\", \"y1\": [1, 2], \"y0\": [0, 1], \"covariates\": "
                          + mistake[0]
                          + "}",
                      "serve")
                  .succeeded())
          .contains(mistake[1]);
    }
  }

  @Test
  void scaleShowsTheGroups() {
    String table =
        run("scale --population grouped --design mgate --rounds 100,1000 --reps 16 --out", folder)
            .succeeded();
    assertThat(table).contains("'g1'", "'everyone'");
    assertThat(folder.resolve("report.html")).content().contains("Neyman regret in each group");
    assertThat(folder.resolve("group-regret.png")).isNotEmptyFile();
  }
}
