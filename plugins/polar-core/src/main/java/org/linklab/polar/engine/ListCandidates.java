package org.linklab.polar.engine;

import org.linklab.api.ListOutput;

/** A list decoder's {@link ListOutput}. Its shortcuts keep only the best word, so a frame that is asked for runs again. */
final class ListCandidates implements ListOutput {
    private final ChannelLlrs channel;
    private final boolean exact;
    private final PathList real;
    private final PathList fixed;
    private final Job job;
    private final FinalPaths paths;
    private boolean inFixedPoint;

    ListCandidates(Tree tree, ChannelLlrs channel, int size, boolean exact) {
        this.channel = channel;
        this.exact = exact;
        real = new PathList(tree, size, Arithmetic.of(exact));
        fixed = new PathList(tree, exact ? 1 : size, null);
        job = new Job(tree.code);
        job.limit = Double.POSITIVE_INFINITY;
        paths = new FinalPaths(tree.code, size);
        startBlock();
    }

    void startBlock() {
        job.frame = -1;
    }

    private FinalPaths of(int frame) {
        if (frame != job.frame) {
            job.frame = frame;
            inFixedPoint = !exact && !channel.coarse(frame);
            (inFixedPoint ? fixed : real).run(channel, job, paths);
            paths.keepValid();
        }
        return paths;
    }

    @Override
    public int candidates(int frame) {
        return of(frame).count();
    }

    @Override
    public void candidate(int frame, int rank, byte[] message) {
        of(frame).message(rank, message);
    }

    @Override
    public double metric(int frame, int rank) {
        double metric = of(frame).metric(rank);
        return inFixedPoint ? metric / channel.stepsPerUnit(frame) : metric;
    }
}
