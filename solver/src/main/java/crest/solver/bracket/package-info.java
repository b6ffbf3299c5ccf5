/** Lower and upper bounds in plane strain, by finite-element limit analysis. */
@NullMarked
package crest.solver.bracket;

import org.jspecify.annotations.NullMarked;
