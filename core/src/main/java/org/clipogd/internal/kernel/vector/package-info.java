/**
 * The only code that knows the Vector API. No vector is ever passed to or returned from a method of
 * ours: if C2 declined to inline that call, the vector would be boxed and the loop many times
 * slower. Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.kernel.vector;

import org.jspecify.annotations.NullMarked;
