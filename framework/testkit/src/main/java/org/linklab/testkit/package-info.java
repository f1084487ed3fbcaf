/**
 * The conformance suite for plugins. Extend the base class of your plugin's kind in a JUnit 5 test, or run
 * {@code linklab verify} on the jar; both run the same {@link org.linklab.testkit.Checks}, on seeded input.
 */
@NullMarked
package org.linklab.testkit;

import org.jspecify.annotations.NullMarked;
