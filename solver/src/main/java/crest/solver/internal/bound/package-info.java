/** The two cone programs of finite-element limit analysis, and the fields that they give. */
@NullMarked
package crest.solver.internal.bound;

import org.jspecify.annotations.NullMarked;
