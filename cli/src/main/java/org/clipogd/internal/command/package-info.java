/** The commands. Each turns a request into calls of the public API, and gives an answer. */
@NullMarked
package org.clipogd.internal.command;

import org.jspecify.annotations.NullMarked;
