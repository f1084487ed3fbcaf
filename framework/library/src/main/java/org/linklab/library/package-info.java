/** What every front calls. {@link org.linklab.library.Linklab} is the API for Java programs, and is kept from release to
 * release. The packages below this one are public only for linklab's own fronts. */
@NullMarked
package org.linklab.library;

import org.jspecify.annotations.NullMarked;
