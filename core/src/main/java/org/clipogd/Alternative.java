package org.clipogd;

/** What an experiment is to show, in a {@link Plan}, a {@link Study} or an {@link Analysis}. */
public enum Alternative {
  /** The effect is not 0. */
  TWO_SIDED,

  /** The effect is above 0; or with a margin, above minus that margin. */
  GREATER,

  /** The effect is below 0; or with a margin, below that margin. */
  LESS
}
