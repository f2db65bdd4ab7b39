/**
 * The groups of options that commands share, and what they load. Internal: it may change in any
 * release.
 */
@NullMarked
package org.clipogd.internal.option;

import org.jspecify.annotations.NullMarked;
