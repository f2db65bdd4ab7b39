package org.clipogd;

/** What a {@link Plan}'s experiment is to show. */
public enum Alternative {
  /** That the effect is not 0. */
  TWO_SIDED,

  /** That it is above 0; or with a margin, above minus that margin. */
  GREATER,

  /** That it is below 0; or with a margin, below that margin. */
  LESS
}
