package org.linklab.lab.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Plan;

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
                OptionalInt.empty());
    }

    public static Plan in(Plan plan, Path folder) {
        return new Plan(plan.label(), plan.chain(), plan.sweep(), plan.stop(), plan.seed(), folder, "", "");
    }

    public static Plan labelled(Plan plan, String label) {
        return new Plan(label, plan.chain(), plan.sweep(), plan.stop(), plan.seed(), plan.folder(), "", "");
    }
}
