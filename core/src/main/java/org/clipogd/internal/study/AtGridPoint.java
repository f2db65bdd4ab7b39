package org.clipogd.internal.study;

import java.util.Map;
import org.clipogd.GridPoint;

/** Gives a row the methods of the point that it holds. */
public interface AtGridPoint extends GridPoint {
  GridPoint point();

  @Override
  default String population() {
    return point().population();
  }

  @Override
  default Map<String, Object> parameters() {
    return point().parameters();
  }
}
