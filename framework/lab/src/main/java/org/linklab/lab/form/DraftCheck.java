package org.linklab.lab.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.PluginFailure;
import org.linklab.lab.workspace.Workspace;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.ListAdvice;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.Sweep;
import org.linklab.simulation.experiment.VariedChain;

/** Finds the faults of a form, each with the field that it belongs to, so that the page can show them in place. */
public final class DraftCheck {
    private static final int MAX_LABEL = 1000;
    private static final int MAX_TRIED = 100;

    /**
     * The faults of a whole form.
     *
     * @param settings a message by key
     * @param chains in the form's order
     */
    public record Findings(Map<String, String> settings, List<ChainFindings> chains) {}

    /**
     * The faults of one chain, and what is known of its code.
     *
     * @param faults a message by part, such as "code" or "stage0"; "chain" for one of no single part
     * @param n 0 if the code could not be built
     * @param decoders those that fit the code
     * @param warnings of values that are legal, but probably mean something else
     */
    public record ChainFindings(
            Map<String, String> faults,
            int n,
            int k,
            String defaultDecoder,
            List<String> decoders,
            List<String> warnings) {}

    private final Workspace workspace;
    private final Catalogue catalogue;
    private final List<Chain> sound = new ArrayList<>();

    public DraftCheck(Workspace workspace, Catalogue catalogue) {
        this.workspace = workspace;
        this.catalogue = catalogue;
    }

    public Findings of(Draft draft) {
        draft.requireSize();
        Map<String, String> faults = new LinkedHashMap<>();
        draft.settings()
                .forEach((key, value) -> attempt(faults, key, () -> checkSetting(key, value, draft.settings())));
        Optional<Experiment> common =
                faults.isEmpty() ? attempt(faults, Key.STOP_BLER.word(), draft::common) : Optional.empty();
        Optional<Sweep> sweep =
                common.map(experiment -> experiment.plans().get(0).sweep());
        List<ChainFindings> chains = draft.chains().stream()
                .map(link -> of(link, draft, common.isPresent()))
                .toList();
        if (common.isPresent() && sweep.isPresent() && sound.size() == chains.size()) {
            // One point shows whether a bound applies. The union bound is too slow to try at every key press.
            List<String> quick = common.get().bounds().stream()
                    .filter(name -> !name.equals(BoundCurves.UNION))
                    .toList();
            attempt(
                    faults,
                    Key.BOUNDS.word(),
                    () -> BoundCurves.of(
                            Bounds.in(catalogue), quick, sound, sweep.get().axis()));
        }
        faults.replaceAll((key, message) -> message.replaceFirst("^--" + Pattern.quote(key) + ": ", ""));
        return new Findings(faults, chains);
    }

    private static Experiment checkSetting(String key, String value, Map<String, String> all) {
        boolean isAxis = Stream.of(Axis.values()).anyMatch(axis -> axis.key().equals(key));
        if (isAxis && value.isBlank()) {
            throw new BadInputException("give the points, as start:step:stop or a,b,c");
        }
        Map<String, String> alone = new HashMap<>(Map.of(key, value));
        // Two settings mean something only beside another.
        Map.of(Key.WITH, Key.VARY, Key.PRECISION, Key.METHOD).forEach((setting, needed) -> {
            if (setting.word().equals(key) && !value.isBlank()) {
                alone.put(needed.word(), all.getOrDefault(needed.word(), ""));
            }
        });
        if (!isAxis && !Draft.variesAxis(alone)) {
            alone.put(Key.EBN0.word(), "0");
        }
        return Draft.read(alone);
    }

    /** Of a sweep, the first combination that can be built is checked. Only if none of the first few can, is that a fault. */
    private ChainFindings of(Draft.Link link, Draft draft, boolean settingsAreSound) {
        if (!settingsAreSound) {
            return of(link, Optional.empty());
        }
        Map<String, String> faults = new LinkedHashMap<>();
        Path folder =
                attempt(faults, "chain", () -> workspace.resolve(link.folder())).orElse(workspace.root());
        List<ChainFindings> tried = new ArrayList<>();
        for (Plan plan : attempt(faults, "chain", () -> draft.plans(link, folder)).orElse(List.of()).stream()
                .limit(MAX_TRIED)
                .toList()) {
            Optional<ChainFindings> findings = attempt(
                            faults,
                            "chain",
                            () -> plan.varied().isEmpty()
                                    ? link
                                    : link.of(VariedChain.of(
                                            plan.chain(), plan.varied(), workspace.resolver(catalogue, folder))))
                    .map(varied -> of(varied, Optional.of(plan.sweep())));
            if (findings.isPresent() && findings.get().faults().isEmpty()) {
                return findings.get();
            }
            findings.ifPresent(tried::add);
        }
        return tried.isEmpty() ? new ChainFindings(faults, 0, 0, "", List.of(), List.of()) : tried.get(0);
    }

    private ChainFindings of(Draft.Link link, Optional<Sweep> sweep) {
        Map<String, String> faults = new LinkedHashMap<>();
        if (link.label().length() > MAX_LABEL) {
            faults.put("chain", "a label is limited to " + MAX_LABEL + " characters; shorten it");
        }
        if (!link.seed().isBlank()) {
            attempt(faults, "chain", () -> checkSetting(Key.SEED.word(), link.seed(), Map.of()));
        }
        Path folder =
                attempt(faults, "chain", () -> workspace.resolve(link.folder())).orElse(workspace.root());
        ChainResolver resolver = workspace.resolver(catalogue, folder);
        Map<String, Part> parts = new LinkedHashMap<>();
        BiConsumer<PluginKind<?>, Map.Entry<String, Part>> declare = (kind, slot) -> {
            if (!slot.getValue().name().isEmpty() && !slot.getValue().name().equals("none")) {
                parts.put(slot.getKey(), slot.getValue());
                attempt(
                        faults,
                        slot.getKey(),
                        () -> advised(kind, slot.getValue(), text -> resolver.component(kind, text)));
            }
        };
        Map.of(
                        PluginKind.DECODER,
                        link.decoder(),
                        PluginKind.MODULATOR,
                        link.modulator(),
                        PluginKind.CHANNEL,
                        link.channel(),
                        PluginKind.HARQ,
                        link.harq())
                .forEach((kind, part) -> declare.accept(kind, Map.entry(kind.name(), part)));
        for (int i = 0; i < link.stages().size(); i++) {
            declare.accept(
                    PluginKind.STAGE,
                    Map.entry(PluginKind.STAGE.name() + i, link.stages().get(i)));
        }
        Optional<Code> code =
                attempt(faults, PluginKind.CODE.name(), () -> advised(PluginKind.CODE, link.code(), resolver::code));
        if (code.isEmpty()) {
            return new ChainFindings(faults, 0, 0, "", List.of(), List.of());
        }
        Set<String> warnings = new LinkedHashSet<>(resolver.warnings());
        if (faults.isEmpty()) {
            Map<String, String> whole = new HashMap<>();
            attempt(whole, "chain", () -> assemble(resolver, link, sweep)).ifPresent(chain -> {
                sound.add(chain);
                warnings.addAll(chain.warnings());
            });
            whole.values().forEach(message -> faults.put(blamed(message, parts), message));
        }
        return new ChainFindings(
                faults,
                code.get().length(),
                code.get().messageBits(),
                code.get().defaultDecoder(),
                resolver.decodersFor(code.get()),
                List.copyOf(warnings));
    }

    /** Builds a part. The fault of a list that was typed into a parameter points to the field for sweeps. */
    private <T> T advised(PluginKind<?> kind, Part part, Function<String, T> build) {
        try {
            return build.apply(part.text());
        } catch (BadInputException e) {
            throw ListAdvice.advice(String.valueOf(e.getMessage()), kind, part.text(), catalogue)
                    .map(advice -> new BadInputException(advice.replace("add --vary", "type into Vary:"), e))
                    .orElse(e);
        }
    }

    private static Chain assemble(ChainResolver resolver, Draft.Link link, Optional<Sweep> sweep) {
        Chain chain = resolver.chain(link.spec());
        sweep.ifPresent(points -> chain.check(points.axis(), points.points()));
        return chain;
    }

    /** The kernel starts a part's message with its name, or with its kind and name. */
    private static String blamed(String message, Map<String, Part> parts) {
        return parts.entrySet().stream()
                .filter(slot -> message.startsWith(slot.getValue().name() + ": ")
                        || message.startsWith("the " + slot.getKey() + " "))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("chain");
    }

    private static <T> Optional<T> attempt(Map<String, String> faults, String field, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException | PluginFailure e) {
            faults.putIfAbsent(field, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
