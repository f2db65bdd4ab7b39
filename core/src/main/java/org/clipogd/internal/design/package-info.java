/** Each design, stated once in plain scalar Java. Internal: it may change in any release. */
@NullMarked
package org.clipogd.internal.design;

import org.jspecify.annotations.NullMarked;
