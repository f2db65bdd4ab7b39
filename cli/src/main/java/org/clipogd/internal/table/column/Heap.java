package org.clipogd.internal.table.column;

/**
 * Refuses what the heap cannot hold before trying, since a JVM that runs out first slows to a
 * crawl.
 */
public final class Heap {
  /** The rest is for the collector, and for the study. */
  private static final double USABLE = 0.75;

  private Heap() {}

  /** How many rows of this many doubles fit. */
  public static long rowsThatFit(int doublesInRow) {
    return (long)
        (USABLE * (double) Runtime.getRuntime().maxMemory() / (Double.BYTES * doublesInRow));
  }

  /** The sentence that says how to get more. */
  public static String advice() {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return "The heap is "
        + mebibytes
        + " MiB: raise it with JAVA_OPTS=-Xmx"
        + Math.max(4, mebibytes / 512)
        + "g, or java -Xmx... -jar.";
  }
}
