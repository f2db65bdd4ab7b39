/**
 * Turns a program into loops over lanes: lifting, expansion, phases, variants, stages, and then
 * bytecode. No pass reorders arithmetic, so every form has the interpreter's bits. Internal: it may
 * change in any release.
 */
@NullMarked
package org.clipogd.internal.compiler;

import org.jspecify.annotations.NullMarked;
