package org.linklab.bounds;

import java.util.Optional;
import java.util.function.BiFunction;
import org.linklab.api.Axis;
import org.linklab.api.LinkModel;
import org.linklab.api.analysis.Bound;
import org.linklab.api.analysis.BoundFactory;
import org.osgi.service.component.annotations.Component;

/** The factory of a bound. */
public abstract class Published implements BoundFactory {
    private enum Role {
        USUAL_CONVERSE,
        CONVERSE,
        OTHER
    }

    private final int rank;
    private final String name;
    private final String title;
    private final Role role;
    private final String summary;
    private final BiFunction<LinkModel, Axis, Optional<Bound>> fit;

    private Published(
            int rank,
            String name,
            String title,
            Role role,
            String summary,
            BiFunction<LinkModel, Axis, Optional<Bound>> fit) {
        this.rank = rank;
        this.name = name;
        this.title = title;
        this.role = role;
        this.summary = summary;
        this.fit = fit;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public boolean converse() {
        return role != Role.OTHER;
    }

    @Override
    public boolean usual() {
        return role == Role.USUAL_CONVERSE;
    }

    @Override
    public Optional<Bound> fit(LinkModel link, Axis axis) {
        return fit.apply(link, axis);
    }

    /** Publishes normal-approx. */
    @Component(service = BoundFactory.class)
    public static final class NormalApprox extends Published {
        /** For the component runtime. */
        public NormalApprox() {
            super(
                    0,
                    "normal-approx",
                    "Normal approximation",
                    Role.OTHER,
                    "Neither a lower nor an upper bound; for any constellation on awgn, and for bsc",
                    (link, axis) -> SizeBound.fit(Formula.NORMAL_APPROX, link, axis)
                            .or(() -> SizeBound.fit(Formula.BSC_NORMAL_APPROX, link, axis))
                            .or(() -> ConstellationBound.fit(link, axis, false)));
        }
    }

    /** Publishes normal-approx-bicm. */
    @Component(service = BoundFactory.class)
    public static final class NormalApproxBicm extends Published {
        /** For the component runtime. */
        public NormalApproxBicm() {
            super(
                    1,
                    "normal-approx-bicm",
                    "Normal approximation, BICM",
                    Role.OTHER,
                    "The same for a receiver that demaps each bit once; for constellations on awgn other than bpsk and qpsk",
                    (link, axis) -> ConstellationBound.fit(link, axis, true));
        }
    }

    /** Publishes meta-converse. */
    @Component(service = BoundFactory.class)
    public static final class Converse extends Published {
        /** For the component runtime. */
        public Converse() {
            super(
                    2,
                    "meta-converse",
                    "Meta-converse",
                    Role.USUAL_CONVERSE,
                    "No binary code does better; for bpsk or qpsk on awgn",
                    (link, axis) -> SizeBound.fit(Formula.META_CONVERSE, link, axis));
        }
    }

    /** Publishes meta-converse-on2. */
    @Component(service = BoundFactory.class)
    public static final class LeadingTerm extends Published {
        /** For the component runtime. */
        public LeadingTerm() {
            super(
                    3,
                    "meta-converse-on2",
                    "Meta-converse, leading term",
                    Role.CONVERSE,
                    "The leading term of the meta-converse, which overstates it at high BLER; for bpsk or qpsk on awgn",
                    (link, axis) -> SizeBound.fit(Formula.META_CONVERSE_ON2, link, axis));
        }
    }

    /** Publishes meta-converse-opt. */
    @Component(service = BoundFactory.class)
    public static final class Optimised extends Published {
        /** For the component runtime. */
        public Optimised() {
            super(
                    4,
                    "meta-converse-opt",
                    "Meta-converse, optimised",
                    Role.CONVERSE,
                    "A tighter meta-converse; for bpsk or qpsk on awgn",
                    (link, axis) -> SizeBound.fit(Formula.META_CONVERSE_OPT, link, axis));
        }
    }

    /** Publishes rcu. */
    @Component(service = BoundFactory.class)
    public static final class Rcu extends Published {
        /** For the component runtime. */
        public Rcu() {
            super(
                    5,
                    "rcu",
                    "RCU bound",
                    Role.OTHER,
                    "Some binary code does at least as well; for bpsk or qpsk on awgn",
                    (link, axis) -> SizeBound.fit(Formula.RCU, link, axis));
        }
    }

    /** Publishes sphere-packing-1959. */
    @Component(service = BoundFactory.class)
    public static final class Sphere extends Published {
        /** For the component runtime. */
        public Sphere() {
            super(
                    6,
                    "sphere-packing-1959",
                    "Sphere packing (1959)",
                    Role.CONVERSE,
                    "No code whose words have equal energy does better; for bpsk, qpsk, 8psk, or real or complex codewords on awgn",
                    (link, axis) -> SizeBound.fit(Formula.SPHERE_PACKING, link, axis));
        }
    }

    /** Publishes dt. */
    @Component(service = BoundFactory.class)
    public static final class Dt extends Published {
        /** For the component runtime. */
        public Dt() {
            super(
                    7,
                    "dt",
                    "DT bound",
                    Role.OTHER,
                    "Some code does at least as well; for the channel bec",
                    (link, axis) -> SizeBound.fit(Formula.DT, link, axis));
        }
    }

    /** Publishes bec-converse. */
    @Component(service = BoundFactory.class)
    public static final class ErasureConverse extends Published {
        /** For the component runtime. */
        public ErasureConverse() {
            super(
                    8,
                    "bec-converse",
                    "BEC converse",
                    Role.USUAL_CONVERSE,
                    "No code does better; for the channel bec",
                    (link, axis) -> SizeBound.fit(Formula.BEC_CONVERSE, link, axis));
        }
    }

    /** Publishes outage. */
    @Component(service = BoundFactory.class)
    public static final class PlainOutage extends Published {
        /** For the component runtime. */
        public PlainOutage() {
            super(
                    9,
                    "outage",
                    "Outage",
                    Role.OTHER,
                    "Very close to the best code, though no bound; for one Rayleigh gain in a frame on each antenna",
                    (link, axis) -> Outage.fit(Outage.Form.PLAIN, link, axis));
        }
    }

    /** Publishes outage-normal-approx. */
    @Component(service = BoundFactory.class)
    public static final class FiniteOutage extends Published {
        /** For the component runtime. */
        public FiniteOutage() {
            super(
                    10,
                    "outage-normal-approx",
                    "Outage, normal approximation",
                    Role.OTHER,
                    "Outage in block fading at a finite length",
                    (link, axis) -> Outage.fit(Outage.Form.FINITE_LENGTH, link, axis));
        }
    }

    /** Publishes outage-pilots. */
    @Component(service = BoundFactory.class)
    public static final class PilotOutage extends Published {
        /** For the component runtime. */
        public PilotOutage() {
            super(
                    11,
                    "outage-pilots",
                    "Outage with pilots",
                    Role.OTHER,
                    "Outage in block fading with the error of the pilots' estimate taken as noise",
                    (link, axis) -> Outage.fit(Outage.Form.ESTIMATED, link, axis));
        }
    }
}
