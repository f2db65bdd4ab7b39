package org.clipogd;

/** What a {@link Plan}'s experiment is to show. */
public enum Alternative {
  /** The effect is not 0. */
  TWO_SIDED,

  /** The effect is above 0; or with a margin, above minus that margin. */
  GREATER,

  /** The effect is below 0; or with a margin, below that margin. */
  LESS
}
