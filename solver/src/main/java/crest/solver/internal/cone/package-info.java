/** An interior-point solver for sparse cone programs. It knows nothing of soil. */
@NullMarked
package crest.solver.internal.cone;

import org.jspecify.annotations.NullMarked;
