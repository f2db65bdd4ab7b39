package org.clipogd.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least that makes an .xlsx file. */
public final class Workbooks {
  private Workbooks() {}

  /** One sheet of texts, from lines of comma-separated cells. */
  public static byte[] of(String csv) throws IOException {
    String rows =
        csv.replaceAll("[^,\n]+", "<c t='inlineStr'><is><t>$0</t></is></c>")
            .replace(",", "")
            .replaceAll("(?m)^.+$", "<row>$0</row>");
    return of(rows, "", "");
  }

  /** One sheet, from the XML of its rows, of the workbook's settings, and of its styles. */
  public static byte[] of(String rows, String settings, String styles) throws IOException {
    String relationship =
        "<Relationship Id='%1$s'"
            + " Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%1$s'"
            + " Target='%1$s.xml'/>";
    return zip(
        Map.of(
            "_rels/.rels",
            "<Relationships>" + relationship.formatted("officeDocument") + "</Relationships>",
            "_rels/officeDocument.xml.rels",
            "<Relationships>"
                + relationship.formatted("worksheet")
                + relationship.formatted("styles")
                + "</Relationships>",
            "officeDocument.xml",
            "<workbook><sheets><sheet name='s' id='worksheet'/></sheets>"
                + settings
                + "</workbook>",
            "styles.xml",
            "<styleSheet>" + styles + "</styleSheet>",
            "worksheet.xml",
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
  }

  /** A zip file of these texts, by their names. */
  public static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
