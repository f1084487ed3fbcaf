package org.linklab.simulation.experiment;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The settings of an experiment. Each has the same name as a flag and as a key in a file. */
public enum Key {
    TITLE(false, false),
    BOUNDS(false, true),
    ML_BOUND(false, false),
    TARGET(false, true),
    OUT(false, false),
    THREADS(false, false),
    LABEL(true, false),
    CODE(true, true),
    DECODER(true, true),
    MODULATOR(true, false),
    CHANNEL(true, false),
    STAGE(true, true),
    HARQ(true, false),
    EBN0(true, true),
    ESN0(true, true),
    ERASURE(true, true),
    CROSSOVER(true, true),
    ERRORS(true, false),
    FRAMES(true, false),
    TIME(true, false),
    METHOD(true, false),
    PRECISION(true, false),
    SEED(true, false),
    STOP_BLER(true, false),
    FIND_BLER(true, false),
    FOLDER(true, false),
    VARY(true, true),
    WITH(true, true),
    NOISE_ONLY(true, false),
    NAME(false, false),
    X(false, false),
    Y(false, true),
    PANEL(false, true),
    STYLE(false, false),
    SIZE(false, false),
    XLIM(false, true),
    YLIM(false, true),
    LEGEND(false, false),
    BARS(false, false),
    MATH(false, false);

    /** What a figure takes. Given for the experiment, they hold for each of its figures. */
    public static final List<Key> FIGURE = List.of(X, Y, PANEL, STYLE, SIZE, XLIM, YLIM, LEGEND, BARS, MATH);

    static final List<Key> AXES = List.of(EBN0, ESN0, ERASURE, CROSSOVER);
    static final List<Key> GOALS = List.of(STOP_BLER, FIND_BLER);

    final boolean perChain;
    final boolean takesList;

    Key(boolean perChain, boolean takesList) {
        this.perChain = perChain;
        this.takesList = takesList;
    }

    /** Returns the name that users type. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the keys of which only one may be given, this one among them. */
    List<Key> rivals() {
        return Stream.of(AXES, GOALS)
                .filter(group -> group.contains(this))
                .findFirst()
                .orElse(List.of(this));
    }
}
