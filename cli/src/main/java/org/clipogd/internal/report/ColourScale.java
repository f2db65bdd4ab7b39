package org.clipogd.internal.report;

/**
 * Ordered colours, from dark to light. Lightness keeps the order in grey and for colour-blind
 * readers.
 */
final class ColourScale {
  /** Viridis (van der Walt and Smith, 2015), without the yellow end, which is faint on white. */
  static final ColourScale VIRIDIS =
      new ColourScale(
          0x440154, 0x482878, 0x3E4A89, 0x31688E, 0x26828E, 0x1F9E89, 0x35B779, 0x6DCD59, 0xB4DE2C);

  private final int[] stops;

  private ColourScale(int... stops) {
    this.stops = stops;
  }

  /** The shades of one colour, for a figure that has several scales. */
  static ColourScale shadesOf(int rgb) {
    return new ColourScale(mix(rgb, 0x000000, 0.55), rgb, mix(rgb, 0xFFFFFF, 0.55));
  }

  /** The colour at a share of the way, from 0 to 1. */
  int at(double share) {
    double place = share * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    return mix(stops[below], stops[below + 1], place - below);
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((1 - share) * ((from >> shift) & 0xFF) + share * ((to >> shift) & 0xFF))
              << shift;
    }
    return mixed;
  }
}
