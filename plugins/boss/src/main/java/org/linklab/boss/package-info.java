/** Block orthogonal sparse superposition codes, reconstructed: see docs/boss.md. */
@NullMarked
package org.linklab.boss;

import org.jspecify.annotations.NullMarked;
