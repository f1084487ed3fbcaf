package org.linklab.api;

/**
 * Refuses a block that would take minutes. Work is counted in steps of about a nanosecond, and never timed, so the
 * speed of a machine plays no part. A decoder that knows its work in advance calls {@link #require}. One whose work
 * depends on the noise keeps an instance, and tells it of the work as it goes.
 */
public final class WorkLimit {
    /** The most steps for a block. */
    public static final double STEPS = 1e11;

    /** What advice should aim for: some seconds. */
    public static final double MODEST_STEPS = 1e10;

    /** No frame counts for more, so that one slow frame among quick ones cannot pass for a slow block. */
    private static final double MOST_OF_A_FRAME = 3e9;

    private long frames;
    private int frame;
    private double ofFrame;
    private double ofEarlierFrames;

    /** Throws {@link BadInputException} for more than {@link #STEPS}. The advice says what would work. */
    public static void require(double steps, String advice) {
        if (steps > STEPS) {
            throw new BadInputException(
                    "a block of " + Signal.FRAMES + " frames would take minutes or more; " + advice);
        }
    }

    /** Begins a block, whose frames will be decoded in rising order. */
    public void begin(long framesOfBlock) {
        frames = framesOfBlock;
        ofFrame = 0;
        ofEarlierFrames = 0;
    }

    /** Adds work of a frame, and refuses the block if it is on course to pass the limit. */
    public void spend(int frameUnderWay, double steps, String advice) {
        if (frameUnderWay != frame) {
            frame = frameUnderWay;
            ofEarlierFrames += ofFrame;
            ofFrame = 0;
        }
        ofFrame = Math.min(ofFrame + steps, MOST_OF_A_FRAME);
        int begun = Long.bitCount(frames & Signal.firstFrames(frame + 1));
        require((ofEarlierFrames + ofFrame) * (Long.bitCount(frames) + 1) / (begun + 1), advice);
    }
}
