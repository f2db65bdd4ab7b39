package org.clipogd.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.figure.Curve;

/**
 * One pen for each design throughout a report. The colours are Okabe and Ito's, then Paul Tol's,
 * all chosen for colour-blind readers; markers tell apart the designs that must share one.
 */
final class Palette {
  private static final Map<String, Integer> USUAL =
      Map.ofEntries(
          Map.entry("clip-ogd", 0x0072B2),
          Map.entry("bernoulli", 0xE69F00),
          Map.entry("neyman", 0x000000),
          Map.entry("etc", 0x009E73),
          Map.entry("dbcd", 0xD55E00),
          Map.entry("exp3", 0xCC79A7),
          Map.entry("clip-ogd-sc", 0x56B4E9),
          Map.entry("clip-smt", 0x882255),
          Map.entry("clip-sdt", 0x332288),
          Map.entry("optrack", 0x999933),
          Map.entry("sigmoid-ftrl", 0x117733),
          Map.entry("mgate", 0xCC6677));
  private static final List<Integer> SPARE =
      List.of(0xAA4499, 0x56B4E9, 0x117733, 0xCC6677, 0x999933, 0x332288, 0x888888, 0xD55E00);

  private final Map<String, Curve.Pen> pens = new HashMap<>();

  Palette(List<String> designs) {
    List<Integer> taken = designs.stream().filter(USUAL::containsKey).map(USUAL::get).toList();
    List<Integer> free = SPARE.stream().filter(color -> !taken.contains(color)).toList();
    int spares = 0;
    for (String design : designs) {
      int color = USUAL.containsKey(design) ? USUAL.get(design) : free.get(spares++ % free.size());
      pens.put(design, new Curve.Pen(color, pens.size()));
    }
  }

  public Curve.Pen of(String design) {
    return pens.getOrDefault(design, Curve.Pen.NEUTRAL);
  }
}
