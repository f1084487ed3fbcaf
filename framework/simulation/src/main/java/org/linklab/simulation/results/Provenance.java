package org.linklab.simulation.results;

/**
 * How the latest work on a run was done. None of it affects the counts.
 *
 * @param command the command line, quoted for a shell
 * @param experiment the text of an experiment file that repeats the run, with every default written out
 * @param linklab the version
 * @param java the JVM and operating system
 * @param engine such as "local, 2 threads"
 * @param updated an ISO 8601 time
 */
public record Provenance(
        String command, String experiment, String linklab, String java, String engine, String updated) {}
