package org.clipogd.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.TINY;
import static org.clipogd.internal.cli.Commands.json;
import static org.clipogd.internal.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.clipogd.internal.report.PaperFigures;
import org.clipogd.internal.report.ReportPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ReportTest {
  @TempDir Path folder;

  @Test
  void reproduceMakesEveryFigureOnThePapersGrid() throws Exception {
    JsonNode answer = json(run("reproduce --reps 32 --format json --out", folder));
    assertThat(json(Files.readString(folder.resolve("results.json")))).isEqualTo(answer);
    assertThat(answer.get("results").findValuesAsText("scenario"))
        .hasSize(35 * (11 + 5))
        .containsOnly("plain", "swapped");
    assertThat(answer.get("results").findValuesAsText("rounds"))
        .startsWith("500", "995", "1490", "1985", "2480", "2976")
        .endsWith("16839", "17334");
    assertThat(answer.at("/results/" + 35 * 11 + "/ate").doubleValue())
        .isLessThan(0.7 * answer.at("/results/0/ate").doubleValue());

    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page.substring(0, page.indexOf("<h2>"))).contains("The data are synthetic");
    assertThat(page)
        .contains("From 32 replications", ">Rounds T</text>")
        .doesNotContain("<script", "<link", "src=\"http");
    assertThat(Pattern.compile("<figure><svg ").matcher(page).results()).hasSize(8);
    for (String name : ReportPage.files(PaperFigures.NAMES)) {
      File file = folder.resolve(name).toFile();
      if (name.endsWith(".png")) {
        assertThat(ImageIO.read(file).getWidth()).isEqualTo(2400);
      } else if (name.endsWith(".svg")) {
        Document svg = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file);
        // Beside the grid and the frame.
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(2 + 2);
        assertThat(svg.getElementsByTagName("text").getLength()).isGreaterThan(10);
      }
    }
  }

  @Test
  void aCaptionSpeaksOnlyOfWhatIsDrawn() throws IOException {
    String scale = "scale --population gaussian --design ";
    run(scale + "clip-ogd --rounds 100,200,400,800 --reps 50 --out", folder.resolve("all"))
        .succeeded();
    run(scale + "bernoulli --rounds 100 --reps 1 --out", folder.resolve("bare")).succeeded();
    run(
            "scale --population seasonal --rounds 1e3,1e4 --reps 50 --design clip-ogd-sc --out",
            folder.resolve("below"))
        .succeeded();

    assertThat(folder.resolve("all/report.html"))
        .content(UTF_8)
        .contains("dashed", "dotted", "Bands")
        .doesNotContain("below 0");
    assertThat(folder.resolve("bare/report.html"))
        .content(UTF_8)
        .contains("<figcaption")
        .doesNotContain("dashed", "dotted", "Bands", "below 0");
    assertThat(folder.resolve("below/report.html")).content(UTF_8).contains("below 0", ">−");
  }

  @Test
  void aWarningThatHoldsForSeveralDesignsIsSaidOnce() {
    String err =
        run("simulate --population lognormal --rounds 100 --reps 16 --redraw --design bernoulli"
                + " --design optrack --design optrack:batch=2 --estimator ht --estimator aipw")
            .err();

    assertThat(err)
        .containsOnlyOnce("need two draws")
        .containsOnlyOnce("it is meant")
        .contains("Each of optrack and optrack:batch=2 under ht and aipw: it is meant");
  }

  @Test
  void usersNamesStayText() throws IOException {
    String column = "<script>alert(1)</script>";
    Path data = Files.writeString(folder.resolve("<img src=x>&.csv"), TINY.replace("y1", column));
    run("scale --rounds 5,10 --reps 8 --data", data, "--y1", column, "--out", folder).succeeded();
    assertThat(folder.resolve("report.html"))
        .content(UTF_8)
        .contains("&lt;img src=x&gt;&amp;.csv", "&lt;script&gt;")
        .doesNotContain("<script", "<img src=x", "synthetic");
  }

  @ParameterizedTest
  @Timeout(120)
  @ValueSource(
      strings = {
        "scale --rounds 1 --reps 1",
        "scale --rounds 10,20 --design neyman --design dbcd",
        "scale --rounds 10,20 --population constant",
        "reproduce --rounds 501 --reps 2 --population constant:y1=0,y0=0",
        "reproduce --rounds 510 --reps 1 --population constant:y1=1e50,y0=-1e50"
      })
  void degenerateStudiesStillGetAReport(String line) throws IOException {
    run(line + " --out", folder).succeeded();
    assertThat(folder.resolve("report.html"))
        .content(UTF_8)
        .endsWith("</html>\n")
        .contains("<table")
        .containsAnyOf("<img", "<svg", "Not drawn")
        .doesNotContainPattern("[> \"]-?(NaN|Infinity)\\b");
    assertThat(folder.toFile().listFiles((parent, name) -> name.endsWith(".svg")))
        .allSatisfy(figure -> assertThat(figure).content(UTF_8).doesNotContain("NaN", "Infinity"));
    assertThat(Files.readAllLines(folder.resolve("results.csv")))
        .hasSize(
            1
                + Commands.json(Files.readString(folder.resolve("results.json")))
                    .get("results")
                    .size());
  }
}
