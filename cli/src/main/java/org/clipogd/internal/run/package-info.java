/** Running a simulation for a command: threads, progress, and the folder that it resumes in. */
@NullMarked
package org.clipogd.internal.run;

import org.jspecify.annotations.NullMarked;
