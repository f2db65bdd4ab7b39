/**
 * Result tables and documents, their renderers, and the writing of files. It knows nothing of
 * studies.
 */
@NullMarked
package org.clipogd.internal.output;

import org.jspecify.annotations.NullMarked;
