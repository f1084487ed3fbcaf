package org.linklab.lab.form;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.StopRule;

/** Changed copies of an experiment's plans. */
public final class Plans {
    private Plans() {}

    /** Returns an experiment with other plans, and without {@code out}: the lab chooses the folder. */
    public static Experiment replace(Experiment experiment, List<Plan> plans) {
        return new Experiment(
                experiment.title(),
                plans,
                experiment.bounds(),
                experiment.mlBound(),
                experiment.targets(),
                Optional.empty(),
                OptionalInt.empty(),
                experiment.figures());
    }

    /** Returns a plan with four times the limits, which halves its intervals. */
    public static Plan extended(Plan plan) {
        StopRule stop = plan.stop();
        return plan.to(
                plan.sweep(),
                new StopRule(
                        Math.min(StopRule.MAX_FRAMES, 4 * stop.errors()),
                        Math.min(StopRule.MAX_FRAMES, 4 * stop.frames()),
                        Math.min(1e8, 4 * stop.seconds()),
                        stop.rare() ? Math.max(0.005, stop.precision() / 2) : 0));
    }
}
