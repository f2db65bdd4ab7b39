package org.clipogd.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.internal.intake.PopulationIntake;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.layout.ColumnRequest;
import org.clipogd.internal.table.layout.ReadOptions;
import org.clipogd.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written as XML, since no library writes these cells. */
class WorkbookTest {
  private static final String HEADER = row(text("y1"), text("y0"), text("note"));

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String number(double value) {
    return "<c><v>" + value + "</v></c>";
  }

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  /** Sheets named s0, s1 and so on. One whose rows start with "!" is hidden. */
  private static byte[] workbook(String... sheets) throws IOException {
    String type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder listed = new StringBuilder();
    StringBuilder related =
        new StringBuilder(
            "<Relationship Id='t' Type='" + type + "/sharedStrings' Target='/xl/Strings.xml'/>");
    for (int i = 0; i < sheets.length; i++) {
      listed.append(
          "<sheet name='s%d' r:id='r%d' state='%s'/>"
              .formatted(i, i, sheets[i].startsWith("!") ? "hidden" : "visible"));
      related.append(
          "<Relationship Id='r%d' Type='%s/worksheet' Target='s%d.xml'/>".formatted(i, type, i));
      parts.put(
          "xl/s" + i + ".xml",
          "<x:worksheet xmlns:x='x'><x:sheetData>" + sheets[i] + "</x:sheetData></x:worksheet>");
    }
    parts.put(
        "_rels/.rels",
        "<Relationships><Relationship Id='w' Type='"
            + type
            + "/officeDocument' Target='xl/book.xml'/></Relationships>");
    parts.put(
        "xl/book.xml",
        "<workbook xmlns:r='" + type + "'><sheets>" + listed + "</sheets></workbook>");
    parts.put("xl/_rels/book.xml.rels", "<Relationships>" + related + "</Relationships>");
    parts.put(
        "xl/strings.xml",
        "<sst><si><r><rPr><b/></rPr><t>y</t></r><r><t>1_x000D_</t></r><rPh><t>wai</t></rPh></si></sst>");
    return Workbooks.zip(parts);
  }

  private static PopulationIntake read(byte[] workbook, String sheet, String y0) {
    return TableReaderTest.read(
        new ByteArrayInputStream(workbook),
        new TableReaderTest.Options(null, y0, sheet, (char) 0, true));
  }

  private static List<double[]> columns(PopulationIntake read) {
    return List.of(TableReaderTest.arrays(read));
  }

  private static PopulationIntake read(String... sheets) throws IOException {
    return read(workbook(sheets), null, null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c t='d'><v>2024-03-01T00:00:00Z</v></c>",
        "<c><f t='shared' si='7'/><v>3</v></c>",
        "<c><f>A2+B2</f></c>",
        "<c t='e'><v>#REF!</v></c>",
        "<c t='n'><v>inf</v></c><extLst><ext/></extLst>"
      })
  void aColumnThatIsNotUsedCannotRefuseAFile(String cell) throws IOException {
    assertThat(columns(read(HEADER + row(number(1), number(2), cell))))
        .containsExactly(new double[] {1}, new double[] {2});
  }

  @Test
  void stringsInRunsTruthValuesAndGapsAreRead() throws IOException {
    PopulationIntake table =
        read(
            "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='AA3' t='str'><f>X</f><v>y0</v></c></row>"
                + "<row r='5'><c r='B5' t='b'><v>1</v></c><c r='AA5'><v>2.5E-1</v></c></row>");
    assertThat(columns(table)).containsExactly(new double[] {1}, new double[] {0.25});
  }

  @ParameterizedTest
  @ValueSource(strings = {"<c><f>1+1</f></c>", "<c><f>1+1</f><v/></c>"})
  void aFormulaWithNoSavedValueIsNeverDropped(String cell) {
    assertThatThrownBy(() -> read(HEADER + row(number(1), number(2)) + row(cell, cell)))
        .hasMessageContainingAll("cell A3", "Open the workbook", "save it");
  }

  @Test
  void anIdThatStartsWithAHashIsNoComment() throws IOException {
    byte[] book =
        workbook(
            row(text("id"), text("y1"), text("y0"), text("note"))
                + row(text("#1"), number(1), number(2))
                + row(text("#remark")));
    assertThat(columns(read(book, null, null)).get(0)).containsExactly(1);
    ReadOptions reading =
        new ReadOptions(
            List.of(ColumnRequest.of(Role.TREATED_OUTCOME, "y1", null)),
            null,
            (char) 0,
            false,
            name -> Optional.empty(),
            false);
    assertThat(new TableFile("-").read(reading, new ByteArrayInputStream(book), Table::notes))
        .singleElement()
        .asString()
        .contains("Skipped 1 comment");
  }

  @Test
  void whatIsHiddenIsNeverTakenInSilence() throws IOException {
    String rows =
        row(number(1), number(2)) + row(number(3), number(4)).replace("<row>", "<row hidden='1'>");
    PopulationIntake table = read(HEADER + rows);
    assertThat(columns(table).get(0)).containsExactly(1, 3);
    assertThat(Text.texts(table.warnings()))
        .singleElement()
        .asString()
        .contains("1 row", "hidden", "line 3");

    byte[] book = workbook(row(text("a"), text("b")) + rows, "!" + HEADER + rows);
    assertThatThrownBy(() -> read(book, null, null))
        .hasMessageContainingAll("in sheet 's0'", "no column 'y1'", "'s1' (hidden)");
    assertThat(columns(read(book, "s1", null)).get(1)).containsExactly(2, 4);
  }

  @Test
  void theTrueCauseIsNamedAmongSeveralSheets() throws IOException {
    String sheet = HEADER + row(number(1), number(2));
    assertThatThrownBy(() -> read(workbook(row(text("notes")), sheet), null, "y1"))
        .hasMessageContainingAll("in sheet 's1'", "one column would serve twice");
  }

  @Test
  void arrayFormulasInEveryRowAreRead() throws IOException {
    String rows =
        IntStream.range(2, 40_002)
            .mapToObj(
                r ->
                    row(
                        "<c><f t='array' ref='A" + r + "'>1&amp;2</f><v>" + r + "</v></c>",
                        number(0)))
            .collect(Collectors.joining());
    assertThat(columns(read(HEADER + rows)).get(0)).hasSize(40_000).endsWith(40_001);
  }

  @Test
  void damagedXmlIsRefused() {
    assertThatThrownBy(() -> read(HEADER + "<row><c>"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no readable .xlsx");
  }
}
