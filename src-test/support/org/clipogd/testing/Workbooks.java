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
    String type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String relationship =
        "<Relationships><Relationship Id='r' Type='" + type + "/%s' Target='%s'/></Relationships>";
    String rows =
        csv.replaceAll("[^,\n]+", "<c t='inlineStr'><is><t>$0</t></is></c>")
            .replace(",", "")
            .replaceAll("(?m)^.+$", "<row>$0</row>");
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            relationship.formatted("officeDocument", "book.xml"),
            "_rels/book.xml.rels",
            relationship.formatted("worksheet", "sheet.xml"),
            "book.xml",
            "<workbook><sheets><sheet name='s' id='r'/></sheets></workbook>",
            "sheet.xml",
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return zip(parts);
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
