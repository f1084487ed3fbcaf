/**
 * The lab: a local page that drives the same engine and run folders as the command line. {@link org.linklab.lab.Lab}
 * starts it. A request passes {@code Gate}, and {@code Routes} answers it; the page is in the resource folder
 * {@code page}.
 */
@NullMarked
package org.linklab.lab;

import org.jspecify.annotations.NullMarked;
