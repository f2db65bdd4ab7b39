package org.clipogd.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.clipogd.Kernel;
import org.clipogd.internal.engine.MomentScan;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Tally;

/**
 * How far a study has come: all that a checkpoint must hold. Each row's tally covers replications 0
 * to its count − 1. It may be read or written only while its runner is paused.
 */
public final class StudyState {
  /**
   * The format that {@link #write} has. The second added the arms' spreads, and a count to each
   * tally; the third, tallies of draws; the fourth, a wave for each run; the fifth, reports, and a
   * scan for each horizon; the sixth, a plan's verdicts, and stops; the seventh, a name for each
   * statistic of a tally; the eighth, the format that a run began in, and more of each stop.
   */
  public static final int FORMAT = 8;

  /**
   * The number of a run that is known only as the first unfinished one. Formats 1 to 3 have no
   * other.
   */
  public static final int NEXT_RUN = -1;

  /** The key of the scan of a population whose horizons share their units. */
  private static final long SHARED = 0;

  /** The scan of each horizon, where each has units of its own. */
  private final Map<Long, MomentScan> scans = new TreeMap<>();

  /** The tallies, ordered by estimator, then design, then rising horizon; or by a plan's steps. */
  private final Map<Integer, Tally> tallies = new TreeMap<>();

  /**
   * The waves under way, by their runs. They are suppliers, because copying them at each pause
   * would be dear.
   */
  final Map<Integer, Supplier<Wave>> waves = new TreeMap<>();

  /** The estimates that the study keeps, row after row. One that is yet to come is infinite. */
  private double[] estimates = {};

  double seconds;
  double roundsSimulated;
  boolean usedVector;

  /** Whether it was saved by a release that checked a precision from 32 replications on. */
  boolean checkedEarly;

  private int firstFormat = FORMAT;

  public int firstFormat() {
    return firstFormat;
  }

  /**
   * Whether it was begun by a release whose looks all took the robust interval, whose pilots'
   * donors were never adjusted, and whose ols took its slopes for exact. It goes on so, since one
   * row must not mix two methods.
   */
  public boolean keepsEarlierMethods() {
    return firstFormat < 8;
  }

  /** The scan of a fixed population that leads to one of a study's rising horizons. */
  MomentScan.Counter scan(Source source, List<Long> rising, long rounds) {
    boolean isOwn = source.readsHorizon();
    return scans
        .computeIfAbsent(isOwn ? rounds : SHARED, key -> new MomentScan())
        .of(source.at(rounds), isOwn ? List.of(rounds) : rising);
  }

  /** What that scan has found at the horizon of this index. */
  PopulationMoments moments(Source source, List<Long> rising, int horizon) {
    boolean isOwn = source.readsHorizon();
    return Objects.requireNonNull(scans.get(isOwn ? rising.get(horizon) : SHARED))
        .at(isOwn ? 0 : horizon);
  }

  /** A row's tally, which {@code first} makes if the row has not begun. */
  public Tally tally(int row, Supplier<Tally> first) {
    return tallies.computeIfAbsent(row, key -> first.get());
  }

  /** Stores consecutive estimates from a place on. */
  void keep(int place, double[] more) {
    int known = estimates.length;
    estimates = Arrays.copyOf(estimates, Math.max(known, place + more.length));
    Arrays.fill(estimates, known, estimates.length, Double.POSITIVE_INFINITY);
    System.arraycopy(more, 0, estimates, place, more.length);
  }

  double[] kept(int place, int count) {
    return Arrays.stream(estimates)
        .skip(place)
        .limit(count)
        .filter(estimate -> estimate != Double.POSITIVE_INFINITY)
        .toArray();
  }

  /** Whether any replication is finished. */
  public boolean hasReplications() {
    return tallies.values().stream().anyMatch(tally -> tally.count() > 0);
  }

  /** The time spent simulating. */
  public double seconds() {
    return seconds;
  }

  /** The replication-rounds played. */
  public double roundsSimulated() {
    return roundsSimulated;
  }

  /** The mean rate so far. */
  public double roundsPerSecond() {
    return roundsSimulated / seconds;
  }

  /** The vector kernel, if any design has run on it. */
  public Kernel kernel() {
    return usedVector ? Kernel.VECTOR : Kernel.SCALAR;
  }

  /** Writes the states of a run's studies. A change to these bytes is a new checkpoint format. */
  public static void write(List<StudyState> states, DataOutput out) throws IOException {
    out.writeInt(states.size());
    for (StudyState state : states) {
      state.write(out);
    }
    for (StudyState state : states) {
      Doubles.write(out, state.estimates);
    }
  }

  /**
   * Reads such states from a checkpoint of this format. Before the seventh, only the first kept
   * estimates.
   */
  public static List<StudyState> readAll(DataInput in, int format) throws IOException {
    List<StudyState> states = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      states.add(read(in, format));
    }
    for (StudyState state : format >= 7 ? states : states.subList(0, 1)) {
      state.estimates = Doubles.read(in);
    }
    return states;
  }

  private void write(DataOutput out) throws IOException {
    out.writeDouble(seconds);
    out.writeDouble(roundsSimulated);
    out.writeBoolean(usedVector);
    out.writeInt(firstFormat);
    out.writeInt(scans.size());
    for (Map.Entry<Long, MomentScan> scan : scans.entrySet()) {
      out.writeLong(scan.getKey());
      scan.getValue().write(out);
    }
    out.writeInt(tallies.size());
    for (Map.Entry<Integer, Tally> row : tallies.entrySet()) {
      out.writeInt(row.getKey());
      row.getValue().write(out);
    }
    out.writeInt(waves.size());
    for (Map.Entry<Integer, Supplier<Wave>> run : waves.entrySet()) {
      out.writeInt(run.getKey());
      run.getValue().get().write(out);
    }
  }

  private static StudyState read(DataInput in, int format) throws IOException {
    StudyState state = new StudyState();
    state.seconds = in.readDouble();
    state.roundsSimulated = in.readDouble();
    state.usedVector = in.readBoolean();
    state.checkedEarly = format < 7;
    state.firstFormat = format >= 8 ? in.readInt() : format;
    for (int left = format >= 5 ? in.readInt() : 1; left > 0; left--) {
      state.scans.put(format >= 5 ? in.readLong() : SHARED, MomentScan.read(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      state.tallies.put(in.readInt(), Tally.read(in, format));
    }
    boolean numbersRuns = format >= 4;
    for (int left = numbersRuns ? in.readInt() : in.readByte(); left > 0; left--) {
      int run = numbersRuns ? in.readInt() : NEXT_RUN;
      Wave wave = Wave.read(in);
      state.waves.put(run, () -> wave);
    }
    return state;
  }
}
