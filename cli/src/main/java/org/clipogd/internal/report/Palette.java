package org.clipogd.internal.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Catalog;
import org.clipogd.GridPoint;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.output.Display;

/**
 * One pen for each design throughout a report. Designs that differ in one number take an ordered
 * {@link ColourScale}. The other colours are Okabe and Ito's, then Paul Tol's, all chosen for
 * colour-blind readers; markers tell apart the designs that must share one.
 */
final class Palette {
  /** A legend of up to this many designs has room to say more of each. */
  static final int FEW = 4;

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

  /** The colours whose shades tell several scales apart. */
  private static final List<Integer> HUES =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xAA4499, 0x777777, 0xB8A000);

  private final Map<String, Curve.Pen> pens = new HashMap<>();

  /**
   * Some designs that differ in one number, or a single one.
   *
   * @param name their spec without that parameter
   * @param parameter "" for a single design
   * @param members by that number
   */
  private record Family(String name, String parameter, SortedMap<Double, String> members) {}

  Palette(List<String> designs) {
    List<Family> families = families(designs);
    boolean hasOneScale =
        families.stream().filter(family -> family.members.size() > 1).count() == 1;
    List<Integer> taken = designs.stream().filter(USUAL::containsKey).map(USUAL::get).toList();
    List<Integer> free = SPARE.stream().filter(color -> !taken.contains(color)).toList();
    int spares = 0;
    int scales = 0;
    for (Family family : families) {
      if (family.members.size() > 1) {
        addScale(
            family,
            hasOneScale
                ? ColourScale.VIRIDIS
                : ColourScale.shadesOf(HUES.get(scales++ % HUES.size())));
      } else {
        int color =
            USUAL.containsKey(family.name)
                ? USUAL.get(family.name)
                : free.get(spares++ % free.size());
        pens.put(family.name, new Curve.Pen(color, pens.size(), family.name, ""));
      }
    }
  }

  /** Gives rows a pen for each design, and for each estimator where those differ. */
  static Function<GridPoint, Curve.Pen> ofRows(List<? extends GridPoint> rows) {
    boolean namesEstimators = rows.stream().map(GridPoint::estimator).distinct().count() > 1;
    Function<GridPoint, String> key =
        row -> namesEstimators ? under(row.design(), row.estimator()) : row.design();
    return key.andThen(new Palette(rows.stream().map(key).distinct().toList())::of);
  }

  /** Names a design under an estimator, as a spec with the parameters of both. */
  static String under(String design, String estimator) {
    String settings =
        Stream.of(design, estimator)
            .filter(spec -> spec.contains(":"))
            .map(spec -> spec.split(":", 2)[1])
            .collect(Collectors.joining(","));
    return Spec.nameIn(design)
        + " under "
        + Spec.nameIn(estimator)
        + (settings.isEmpty() ? "" : ":" + settings);
  }

  private void addScale(Family family, ColourScale colours) {
    String scale = family.name + ", " + family.parameter;
    Function<Object, String> shown = Display.distinctly(family.members.keySet());
    int rank = 0;
    for (Map.Entry<Double, String> member : family.members.entrySet()) {
      int colour = colours.at((double) rank++ / (family.members.size() - 1));
      pens.put(
          member.getValue(),
          new Curve.Pen(colour, pens.size(), scale + " = " + shown.apply(member.getKey()), scale));
    }
  }

  /** Puts each design in the largest family that it could belong to. */
  private static List<Family> families(List<String> designs) {
    Map<List<String>, Family> possible = new LinkedHashMap<>();
    for (String design : designs) {
      Spec.settingsIn(design)
          .forEach(
              (parameter, value) -> {
                String name = Spec.without(design, List.of(parameter));
                if (Double.isFinite(Axis.number(value))) {
                  possible
                      .computeIfAbsent(
                          List.of(name, parameter),
                          key -> new Family(name, parameter, new TreeMap<>()))
                      .members
                      .putIfAbsent(Axis.number(value), design);
                }
              });
    }
    Map<String, Family> familyOf = new HashMap<>();
    Set<String> all = Set.copyOf(designs);
    for (Family family :
        possible.values().stream()
            .sorted(Comparator.comparingInt(each -> -each.members.size()))
            .toList()) {
      if (family.members.size() > 1 && all.contains(family.name)) {
        defaultOf(family).ifPresent(value -> family.members.putIfAbsent(value, family.name));
      }
      family.members.values().removeIf(familyOf::containsKey);
      if (family.members.size() > 1) {
        family.members.values().forEach(design -> familyOf.put(design, family));
      }
    }
    Set<Family> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return designs.stream()
        .map(
            design ->
                familyOf.getOrDefault(
                    design, new Family(design, "", new TreeMap<>(Map.of(0.0, design)))))
        .filter(seen::add)
        .toList();
  }

  /** A built-in design that leaves the parameter out has its place on the scale too. */
  private static Optional<Double> defaultOf(Family family) {
    return Catalog.builtIn().items(Catalog.Kind.DESIGN).stream()
        .filter(item -> item.name().equals(Spec.nameIn(family.name)))
        .flatMap(item -> item.parameters().stream())
        .filter(parameter -> parameter.name().equals(family.parameter))
        .map(parameter -> Axis.number(parameter.defaultValue()))
        .filter(Double::isFinite)
        .findFirst();
  }

  public Curve.Pen of(String design) {
    return pens.getOrDefault(design, Curve.Pen.NEUTRAL);
  }
}
