package org.clipogd.internal.graph;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a graph.
 *
 * @param operands the places of earlier nodes
 * @param immediate a constant's bits, a leaf's or a table's index, a shift's length or a factor of
 *     halves; otherwise 0
 */
public record Node(Op op, List<Integer> operands, long immediate, Level level)
    implements Serializable {
  /** The place of one operand. */
  public int operand(int which) {
    return operands.get(which);
  }

  /** The immediate of a leaf or a shift. */
  public int index() {
    return (int) immediate;
  }

  // Written out, because a record's own take tens of milliseconds to link at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node
        && op == node.op
        && immediate == node.immediate
        && operands.equals(node.operands);
  }

  @Override
  public int hashCode() {
    return (op.name().hashCode() * 31 + operands.hashCode()) * 31 + Long.hashCode(immediate);
  }
}
