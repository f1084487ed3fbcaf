/** The LDPC codes of 5G NR and of CCSDS telecommand. */
@NullMarked
package org.linklab.ldpc;

import org.jspecify.annotations.NullMarked;
