package org.linklab.simulation;

/**
 * How far a run is.
 *
 * @param openPoints the points being worked on
 * @param frames those decoded in all, for counts and in replicas, stored ones included
 * @param secondsLeft a guess, from the error rates and speeds so far; NaN while that is not known
 */
public record Progress(int openPoints, long frames, double framesPerSecond, double secondsLeft) {}
