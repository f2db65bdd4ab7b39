package org.clipogd.internal.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.study.StudyState;

/**
 * A checkpoint on disk: eight magic bytes, the format's number, the content, and a CRC-32C of all
 * that. Every later release must read every format that an earlier one wrote.
 */
public final class CheckpointFile {
  private static final byte[] MAGIC = "CLIPOGD\n".getBytes(UTF_8);
  private static final int FORMAT = StudyState.FORMAT;

  private CheckpointFile() {}

  /** Replaces the file in one step. */
  public static void write(Path file, Checkpoint checkpoint) {
    WholeFile.write(
        file,
        bytes -> {
          CRC32C checksum = new CRC32C();
          DataOutputStream out =
              new DataOutputStream(
                  new BufferedOutputStream(new CheckedOutputStream(bytes, checksum)));
          out.write(MAGIC);
          out.writeInt(FORMAT);
          writeContent(out, checkpoint);
          out.flush();
          out.writeInt((int) checksum.getValue());
          out.flush();
        });
  }

  /** Reads the file, or says what is wrong with it. */
  public static Checkpoint read(Path file) {
    try (DataInputStream in = open(file)) {
      if (!isIntact(file) || !Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
        throw damaged(file);
      }
      int format = in.readInt();
      if (format < 1 || format > FORMAT) {
        throw Reason.UNUSABLE_CHECKPOINT.refusal(
            "The checkpoint %s has format %d, from a later clipogd than this. Resume with that"
                + " release.",
            Text.quote(file), format);
      }
      return readContent(in, format);
    } catch (EOFException e) {
      throw damaged(file);
    } catch (IOException e) {
      throw Reason.UNUSABLE_CHECKPOINT.refusal(
          "The checkpoint %s cannot be read: %s. Mend that, or choose another {out}.",
          Text.quote(file), WriteFailure.reason(e));
    }
  }

  /** Checked in a pass of its own, so that no damaged length is ever believed. */
  private static boolean isIntact(Path file) throws IOException {
    try (DataInputStream in = open(file)) {
      CRC32C checksum = new CRC32C();
      byte[] buffer = new byte[1 << 16];
      for (long left = Files.size(file) - Integer.BYTES; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      return in.readInt() == (int) checksum.getValue();
    }
  }

  private static void writeContent(DataOutputStream out, Checkpoint checkpoint) throws IOException {
    writeText(out, checkpoint.version());
    out.writeInt(checkpoint.identity().size());
    for (Map.Entry<String, String> field : checkpoint.identity().entrySet()) {
      writeText(out, field.getKey());
      writeText(out, field.getValue());
    }
    out.writeInt(checkpoint.states().size());
    for (StudyState state : checkpoint.states()) {
      state.write(out);
    }
    Doubles.write(out, checkpoint.estimates().toDoubleArray());
  }

  private static Checkpoint readContent(DataInputStream in, int format) throws IOException {
    String version = readText(in);
    Map<String, String> identity = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      identity.put(readText(in), readText(in));
    }
    List<StudyState> states = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      states.add(StudyState.read(in, format));
    }
    return new Checkpoint(version, identity, states, DoubleArrayList.wrap(Doubles.read(in)));
  }

  /** Not writeUTF, which stops at 64 KiB: a list of horizons can be longer. */
  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  private static DataInputStream open(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
  }

  private static BadInput damaged(Path file) {
    return Reason.UNUSABLE_CHECKPOINT.refusal(
        "The checkpoint %s is damaged: its checksum does not match. Nothing was changed, and any"
            + " rows in results.csv are sound. Restore it from a copy, or start again with another"
            + " {out}.",
        Text.quote(file));
  }
}
