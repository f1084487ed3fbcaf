package org.linklab.analysis.search;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.linklab.api.BadInputException;
import org.linklab.api.Candidates;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.simulation.results.Estimation;

/** The distinct codes of one size that the families propose and the decoder fits, the more promising first. */
final class Proposals {
    private final ChainResolver resolver;
    private final DesignRequest request;
    private final Deque<Iterator<String>> proposals = new ArrayDeque<>();
    private final List<Candidate> baselines = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();
    private String lastRefusal = "no installed family proposes codes";

    Proposals(Catalogue catalogue, DesignRequest request) {
        this.resolver = new ChainResolver(catalogue, Path.of(""));
        this.request = request;
        for (String code : request.rivals()) {
            Chain chain = rival(code);
            if (!fits(chain.code())) {
                throw new BadInputException(Names.brief(code) + " is a ("
                        + chain.code().length() + "," + chain.code().messageBits()
                        + ") code; a rival must have the size that is searched for");
            }
            baselines.add(new Candidate(code, chain, true));
        }
        List<Plugin<CodeFactory>> families = catalogue.all(PluginKind.CODE).stream()
                .filter(plugin -> plugin.factory() instanceof Candidates)
                .toList();
        List<String> names =
                families.stream().map(plugin -> plugin.factory().name()).toList();
        List<String> chosen = request.families().stream()
                .map(name -> Names.choose("family", name, names))
                .toList();
        // Checked here, where a fault in them can be told from one in a proposed code.
        resolver.component(PluginKind.DECODER, request.chain().decoder());
        OperatingPoint point =
                new OperatingPoint(request.point().axis(), request.point().x(), (double) request.k() / request.n());
        for (Plugin<CodeFactory> plugin : families) {
            if (chosen.isEmpty() || chosen.contains(plugin.factory().name())) {
                proposals.add(((Candidates) plugin.factory())
                        .candidates(request.n(), request.k(), point)
                        .iterator());
                plugin.presets().forEach(preset -> admit(preset.name(), true).ifPresent(baselines::add));
            }
        }
    }

    private Chain rival(String code) {
        try {
            return chain(code);
        } catch (BadInputException e) {
            throw e.at("the rival " + Names.brief(code));
        }
    }

    List<Candidate> baselines() {
        return baselines;
    }

    /** Returns the next proposal, taking the families in turn. */
    Optional<Candidate> next() {
        while (!proposals.isEmpty()) {
            Iterator<String> family = proposals.removeFirst();
            if (family.hasNext()) {
                proposals.addLast(family);
                Optional<Candidate> candidate = admit(family.next(), false);
                if (candidate.isPresent()) {
                    return candidate;
                }
            }
        }
        return Optional.empty();
    }

    /** Returns why the last proposal was turned down. */
    String lastRefusal() {
        return lastRefusal;
    }

    private Optional<Candidate> admit(String spec, boolean baseline) {
        try {
            Code code = resolver.code(spec);
            return fits(code) && seen.add(fingerprint(spec, code))
                    ? Optional.of(new Candidate(spec, chain(spec), baseline))
                    : Optional.empty();
        } catch (BadInputException e) {
            lastRefusal = String.valueOf(e.getMessage());
            return Optional.empty();
        }
    }

    private boolean fits(Code code) {
        return code.length() == request.n() && code.messageBits() == request.k();
    }

    private Chain chain(String code) {
        ChainSpec rest = request.chain();
        Chain chain = resolver.chain(
                new ChainSpec(code, rest.decoder(), rest.modulator(), rest.channel(), rest.stages(), rest.harq()),
                request.method().equals(Estimation.RARE)
                        ? Estimation.RARE + ":steps=" + EstimateRanking.GUIDE_STEPS
                        : request.method());
        chain.check(request.point().axis(), List.of(request.point().x()));
        return chain;
    }

    /** Different parameters often give the same set of codewords, which the echelon form shows. */
    private static long fingerprint(String spec, Code code) {
        long hash = code.checkBits();
        Optional<BitMatrix> echelon =
                code.view(LinearCode.class).map(linear -> linear.generator().reduced());
        for (int row = 0; echelon.isPresent() && row < echelon.get().rows(); row++) {
            for (long word : echelon.get().packedRow(row)) {
                hash = new SplittableRandom(hash ^ word).nextLong();
            }
        }
        return echelon.isPresent() ? hash : spec.hashCode();
    }
}
