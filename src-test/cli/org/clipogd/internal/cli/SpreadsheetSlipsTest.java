package org.clipogd.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clipogd.internal.cli.Commands.pipe;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.clipogd.testing.Outcome;
import org.clipogd.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells of a workbook that hold something other than what they seem to. */
class SpreadsheetSlipsTest {
  private static final String IMPUTE = "impute - --effect 0";

  /** Rows that end in ~. A cell is a number, text, =SAVED for a formula, or @NUMBER in style 1. */
  private static String rows(String sheet) {
    StringBuilder xml = new StringBuilder();
    for (String row : sheet.split("~")) {
      xml.append("<row>");
      for (String cell : row.split(",")) {
        xml.append(
            cell.matches("[=@]?[\\d.]*")
                ? cell.replaceAll("^(?=\\d|$)", "<c><v>")
                        .replace("=", "<c><f>A1</f><v>")
                        .replace("@", "<c s='1'><v>")
                    + "</v></c>"
                : "<c t='str'><v>" + cell + "</v></c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static Outcome read(String sheet, String settings, String format, String line)
      throws IOException {
    String styles =
        format.matches("\\d\\d")
            ? "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + format + "'/></cellXfs>"
            : "<numFmts><numFmt numFmtId='164' formatCode='"
                + format
                + "'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf"
                + " numFmtId='164'><alignment/></xf></cellXfs>";
    return pipe(new ByteArrayInputStream(Workbooks.of(rows(sheet), settings, styles)), line);
  }

  private static Outcome read(String sheet, String line) throws IOException {
    return read(sheet, "", "14", line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"14", "16", "22", "d\\-mmm", "[$-409]mmmm yyyy;@", "yyyy-mm-dd hh:mm:ss.000"})
  void aDateIsNoOutcome(String format) throws IOException {
    read("z,y~1,2~0,@45413~0,1", "", format, IMPUTE).refused("line 3", "'2024-05-01' is a date");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"10", "46", "General", "0.0 \"days\"", "#,##0.00 USD", "[Red]0", "[h]:mm:ss"})
  void anyOtherFormatLeavesANumber(String format) throws IOException {
    assertThat(read("z,y~1,2~0,@1.5", "", format, IMPUTE).succeeded()).endsWith("2,1.5,1.5\n");
  }

  @Test
  void keptDatesAreWrittenAsDatesInEitherCalendar() throws IOException {
    String sheet = "z,y,day~1,2,@45352~0,1,@45353.75";
    assertThat(read(sheet, IMPUTE + " --keep day").succeeded())
        .endsWith(",2024-03-01\n2,1.0,1.0,2024-03-02T18:00:00\n");
    assertThat(read(sheet, "<workbookPr date1904='1'/>", "14", IMPUTE + " --keep day").succeeded())
        .contains(",2028-03-02\n");
  }

  @Test
  void aCovariateMayBeAllDatesButNotSome() throws IOException {
    String line = "trace --data - --covariate day";
    assertThat(read("y1,y0,day~1,2,@45352~0,1,@45353.75", line).succeeded())
        .contains(",45352.0\n", ",45353.75\n");
    read("y1,y0,day~1,2,7~0,1,@45353", line).refused("line 2", "'7'", "line 3", "'2024-03-02'");
  }

  @Test
  void formulasThatWereAllSavedAsZeroForALaterCalculationAreRefused() throws IOException {
    String later = "<calcPr fullCalcOnLoad='1'/>";
    read("z,y~1,=0~0,=0", later, "14", IMPUTE).refused("cell B2", "no saved value");
    assertThat(read("z,y~1,=0~0,=0", IMPUTE).succeeded()).as("calculated").endsWith("2,0.0,0.0\n");
    assertThat(read("z,y,unused~1,=0,=0~0,=3,=0", later, "14", IMPUTE).succeeded())
        .endsWith("1,0.0,0.0\n2,3.0,3.0\n");
  }

  @Test
  void aTotalIsRefusedWhereverItsTableStarts() throws IOException {
    String sheet = ",,name,y1,y0~,,a,15,10~,,b,25,20~,,Total,=40,=30";
    read(sheet, "trace --data -").refused("line 4", "'Total'", "summary");
    pipe(sheet.replace("=", "").replace('~', '\n'), "trace --data -").refused("line 4", "summary");
    assertThat(pipe("id,rating,y1,y0\n1,good,1,2\n,average,3,4\n", "trace --data -").succeeded())
        .hasLineCount(3);
    assertThat(
            pipe("day,z,y\nMon,1,2\nTue,0,1\nTotal,,3\n", IMPUTE + " --drop-missing").succeeded())
        .as("one that is dropped anyway")
        .hasLineCount(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#NAME?", "#NOM?", "#REF!", "#N/A"})
  void aRowOfOneErrorIsNoComment(String error) throws IOException {
    read("y1,y0~1,2~" + error + "~3,4", "trace --data -").refused("line 3", error);
    pipe("y1,y0\n1,2\n" + error + "\n3,4\n", "trace --data -").refused("line 3", error);
  }
}
