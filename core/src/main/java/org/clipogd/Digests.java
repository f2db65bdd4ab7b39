package org.clipogd;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.BitSet;
import java.util.HexFormat;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.ListedUnits;

/** SHA-256 digests, by which results and checkpoints name their data. They must never change. */
final class Digests {
  private Digests() {}

  /** Digests the numbers and not their file, so that saving it another way changes nothing. */
  static String of(ListedUnits outcomes) {
    MessageDigest digest = sha256();
    Features features = outcomes.features();
    if (features.size() > 0) {
      // A column is another thing as a covariate than as a group.
      digest.update((byte) features.covariates().size());
      digest.update((byte) features.groups().size());
    }
    ByteBuffer buffer = ByteBuffer.allocate((2 + features.size()) << 11);
    for (int unit = 0; unit < outcomes.size(); unit++) {
      buffer.putDouble(outcomes.y1(unit)).putDouble(outcomes.y0(unit));
      for (int column = 0; column < features.size(); column++) {
        buffer.putDouble(outcomes.feature(column, unit));
      }
      if (!buffer.hasRemaining() || unit == outcomes.size() - 1) {
        digest.update(buffer.flip());
        buffer.clear();
      }
    }
    return finish(digest);
  }

  static String of(LogColumns units) {
    MessageDigest digest = sha256();
    digest.update(new byte[] {(byte) units.covariates().size(), (byte) units.groups().size()});
    double[] p = units.p();
    ByteBuffer buffer =
        ByteBuffer.allocate((4 + units.covariates().size() + units.groups().size()) * Double.BYTES);
    for (int row = 0; row < units.rows(); row++) {
      buffer
          .putDouble(units.z()[row])
          .putDouble(units.y()[row])
          .putDouble(p == null ? 0 : p[row])
          .putLong(units.count(row));
      for (double[] covariate : units.covariates().values()) {
        buffer.putDouble(covariate[row]);
      }
      for (BitSet members : units.groups().values()) {
        buffer.put((byte) (members.get(row) ? 1 : 0));
      }
      digest.update(buffer.flip());
      buffer.clear();
    }
    return finish(digest);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256.", e);
    }
  }

  private static String finish(MessageDigest digest) {
    return "sha256:" + HexFormat.of().formatHex(digest.digest());
  }
}
