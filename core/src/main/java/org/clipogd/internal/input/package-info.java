/** Checks and parsers for what users type. Internal: it may change in any release. */
@NullMarked
package org.clipogd.internal.input;

import org.jspecify.annotations.NullMarked;
