package org.linklab.polar.engine.list;

import org.linklab.api.ListOutput;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;

/** A list decoder's {@link ListOutput}. Its shortcuts keep only the best word, so a frame that is asked for runs again. */
final class ListCandidates implements ListOutput {
    private final ChannelLlrs channel;
    private final PathList list;
    private final Job job;
    private final FinalPaths paths;

    ListCandidates(Tree tree, ChannelLlrs channel, int size) {
        this.channel = channel;
        list = new PathList(tree, size, false);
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
            list.run(channel, job, paths);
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
        return channel.coarse(frame) ? metric : metric / channel.stepsPerUnit(frame);
    }
}
