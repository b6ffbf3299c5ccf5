/** The ground, its strength and its loads as functions of place, for the bracket. */
@NullMarked
package crest.solver.internal.terrain;

import org.jspecify.annotations.NullMarked;
