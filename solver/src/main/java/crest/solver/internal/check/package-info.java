/** Checks a mesh and the two fields on it, with none of the code that found those fields. */
@NullMarked
package crest.solver.internal.check;

import org.jspecify.annotations.NullMarked;
