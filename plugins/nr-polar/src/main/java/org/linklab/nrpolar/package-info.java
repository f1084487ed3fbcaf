/** The polar chains of 5G NR, from 3GPP TS 38.212. */
@NullMarked
package org.linklab.nrpolar;

import org.jspecify.annotations.NullMarked;
