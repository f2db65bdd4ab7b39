package org.clipogd.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;

/** What kind of file some bytes are, whatever its name says. */
enum FileFormat {
  TEXT,
  GZIP,
  ZIP;

  private static final int SAMPLE = 16;

  /** A format that we only recognise, to say how to export it. */
  private record Foreign(String name, String signature, String extensions, String export) {}

  private static final List<Foreign> FOREIGN =
      List.of(
          new Foreign(
              "a Stata .dta file",
              "3c73746174615f6474613e|(6[6-9a-f]|7[0-3])0[12]01",
              "dta",
              "In Stata, run: export delimited using data.csv, nolabel"),
          new Foreign(
              "an R .rds or .RData file",
              "580a0000|5244583[23]0a",
              "rds|rdata|rda",
              "In R, run: write.csv(readRDS(\"data.rds\"), \"data.csv\")"),
          new Foreign(
              "an old Excel .xls file (or a workbook with a password)",
              "d0cf11e0",
              "xls",
              "In Excel, use Save As, and choose .xlsx or CSV"),
          new Foreign(
              "a .parquet file",
              "50415231",
              "parquet",
              "In pandas, run: read_parquet(\"data.parquet\").to_csv(\"data.csv\")"),
          new Foreign(
              "an Arrow .feather file",
              "4152524f5731",
              "feather",
              "In pandas, run: read_feather(\"data.feather\").to_csv(\"data.csv\")"),
          new Foreign(
              "an SPSS .sav file", "24464c3[23]", "sav", "In SPSS, use File, Export, CSV Data"),
          new Foreign(
              "compressed with bzip2, xz or zstd",
              "425a683[1-9]314159|fd377a585a|28b52ffd",
              "bz2|xz|zst",
              "Unpack it, or pipe it in and name the file -"));

  /** Looks at a stream's first bytes and puts them back. Refuses what we cannot read. */
  static FileFormat of(BufferedInputStream in) throws IOException {
    in.mark(SAMPLE);
    String hex = HexFormat.of().formatHex(in.readNBytes(SAMPLE));
    in.reset();
    if (hex.startsWith("1f8b")) {
      return GZIP;
    }
    if (hex.startsWith("504b0304")) {
      return ZIP;
    }
    for (Foreign foreign : FOREIGN) {
      if (Pattern.compile(foreign.signature).matcher(hex).lookingAt()) {
        throw refusal(foreign);
      }
    }
    return TEXT;
  }

  /** Refuses a file that is no table, with the advice that its name suggests. */
  static BadInput refusalByName(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return FOREIGN.stream()
        .filter(foreign -> extension.matches(foreign.extensions))
        .findFirst()
        .map(FileFormat::refusal)
        .orElseGet(
            () ->
                Reason.UNREADABLE_FILE.refusal(
                    "it is not a text table. Export it as CSV or as an .xlsx workbook."));
  }

  private static BadInput refusal(Foreign foreign) {
    return Reason.UNREADABLE_FILE.refusal(
        "this is %s, which cannot be read here. %s", foreign.name, foreign.export);
  }
}
