/** An experiment as the form holds it, and its faults. */
@NullMarked
package org.linklab.lab.form;

import org.jspecify.annotations.NullMarked;
