/** The search for the best code of a size: families propose, a screen thins out, a race decides, a fresh seed confirms. */
@NullMarked
package org.linklab.analysis.search;

import org.jspecify.annotations.NullMarked;
