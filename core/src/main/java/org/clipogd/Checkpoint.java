package org.clipogd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.study.StudyState;

/**
 * How far a study or a plan has come. The engine updates it as it runs, and a later run goes on
 * from it to the very rows that an unbroken one would give, on any threads, kernel or later
 * release.
 *
 * <pre>{@code
 * Checkpoint checkpoint = saved == null ? Checkpoint.empty() : Checkpoint.read(saved);
 * Result result = engine.run(study, observer, checkpoint);
 * }</pre>
 *
 * <p>It is not thread-safe. During a run, use it only in {@link RunObserver#onProgress}.
 */
public final class Checkpoint {
  private static final byte[] MAGIC = "CLIPOGD\n".getBytes(UTF_8);
  private static final int BLOCK = 1 << 16;

  private final String version;
  private final Map<String, String> request;
  private final List<StudyState> states;

  private boolean isBound;
  Supplier<List<Row>> finishedRows = List::of;

  private Checkpoint(String version, Map<String, String> request, List<StudyState> states) {
    this.version = version;
    this.request = request;
    this.states = states;
  }

  /** Returns the checkpoint of a run that has not begun. */
  public static Checkpoint empty() {
    return new Checkpoint(Engine.version(), new LinkedHashMap<>(), new ArrayList<>());
  }

  /**
   * Reads what this or an earlier release wrote, to the end of the stream.
   *
   * @throws IllegalArgumentException if it is damaged, or of a later release
   */
  public static Checkpoint read(InputStream stream) throws IOException {
    // The checksum is checked in a pass of its own, so that no damaged length is ever believed.
    List<byte[]> blocks = new ArrayList<>();
    long size = 0;
    for (byte[] block = stream.readNBytes(BLOCK);
        block.length > 0;
        block = stream.readNBytes(BLOCK)) {
      blocks.add(block);
      size += block.length;
    }
    DataInputStream in = open(blocks);
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC) || !isIntact(open(blocks), size)) {
      throw Reason.UNUSABLE_CHECKPOINT.refusal(
          "The checkpoint is damaged: its checksum does not match. Restore it from a copy.");
    }
    int format = in.readInt();
    if (format < 1 || format > StudyState.FORMAT) {
      throw Reason.UNUSABLE_CHECKPOINT.refusal(
          "The checkpoint has format %d, from a later clipogd than this. Resume with that release.",
          format);
    }
    String version = readText(in);
    Map<String, String> request = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      request.put(readText(in), readText(in));
    }
    return new Checkpoint(version, request, StudyState.readAll(in, format));
  }

  private static DataInputStream open(List<byte[]> blocks) {
    return new DataInputStream(
        new SequenceInputStream(
            Collections.enumeration(blocks.stream().map(ByteArrayInputStream::new).toList())));
  }

  private static boolean isIntact(DataInputStream in, long size) throws IOException {
    CRC32C checksum = new CRC32C();
    for (long left = size - Integer.BYTES; left > 0; left -= BLOCK) {
      checksum.update(in.readNBytes((int) Math.min(left, BLOCK)));
    }
    return in.readInt() == (int) checksum.getValue();
  }

  /** Writes this checkpoint, and leaves the stream open. */
  public void write(OutputStream stream) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(stream, checksum)));
    out.write(MAGIC);
    out.writeInt(StudyState.FORMAT);
    writeText(out, version);
    out.writeInt(request.size());
    for (Map.Entry<String, String> field : request.entrySet()) {
      writeText(out, field.getKey());
      writeText(out, field.getValue());
    }
    StudyState.write(states, out);
    out.flush();
    out.writeInt((int) checksum.getValue());
    out.flush();
  }

  /** A list of horizons can be longer than the 64 KiB that writeUTF takes. */
  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  /** Returns the release that began the run. */
  public String version() {
    return version;
  }

  /**
   * Returns the format of checkpoints in which the run began. A corrected method applies only to
   * runs that began after it.
   */
  public int firstFormat() {
    return states.stream().mapToInt(StudyState::firstFormat).min().orElse(StudyState.FORMAT);
  }

  /** Returns the fields that name its request, or none if it is not yet bound to one. */
  public Map<String, String> request() {
    return Collections.unmodifiableMap(request);
  }

  /**
   * Binds it to a request that the caller names in its own terms, and so vouches for the studies
   * that it is run with. Otherwise the engine binds it to the first study or plan, and refuses any
   * other. The engine cannot see a change to a policy's code.
   *
   * @param fields all that decides the numbers
   * @throws IllegalArgumentException if it is bound to other fields already
   */
  public void bind(Map<String, String> fields) {
    claim(fields);
    isBound = true;
  }

  private void claim(Map<String, String> fields) {
    if (request.isEmpty()) {
      request.putAll(fields);
    }
    for (String field :
        Stream.concat(fields.keySet().stream(), request.keySet().stream()).toList()) {
      String saved = request.get(field);
      String asked = fields.get(field);
      if (Objects.equals(saved, asked)) {
        continue;
      }
      if (saved != null
          && asked != null
          && (field.endsWith("_digest") || field.equals("formulas"))) {
        throw Reason.UNUSABLE_CHECKPOINT.refusal(
            "The %s changed since the checkpoint's run began. Undo that to resume it.",
            field.replace("_digest", ""));
      }
      throw Reason.UNUSABLE_CHECKPOINT.refusal(
          "The checkpoint is of another request: its %s is %s, and yours is %s. Repeat that request"
              + " to resume it.",
          field,
          Text.quote(Objects.requireNonNullElse(saved, "not given")),
          Text.quote(Objects.requireNonNullElse(asked, "not given")));
    }
  }

  /** Returns whether any replication is finished, and so would reach no observer again. */
  public boolean hasReplications() {
    return states.stream().anyMatch(StudyState::hasReplications);
  }

  /** Returns the rows that are finished so far, of the study that it was last run with. */
  public List<Row> finishedRows() {
    return finishedRows.get();
  }

  /** Returns the state from which each of a request's parts goes on. */
  <R> List<StudyState> statesOf(List<R> parts, Function<R, Map<String, String>> identity) {
    if (!isBound) {
      claim(Identities.of(parts.stream().map(identity).toList()));
    }
    while (states.size() < parts.size()) {
      states.add(new StudyState());
    }
    return states;
  }
}
