package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.Arguments;
import org.linklab.api.Candidates;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.Names;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarAdvice;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.RateMatching;
import org.osgi.service.component.annotations.Component;

/** Publishes the codes of {@link SparseDesign}. */
@Component(service = CodeFactory.class)
public final class SparseFactory implements CodeFactory, Candidates {
    private static final int MAX_BLOCKS = 256;
    private static final int MAX_CHECKS = 12;
    private static final Parameter<String> BLOCKS = Parameter.text(
                    "blocks", "N/K of each small transform, as in 8/3+8/3, or none")
            .withDefault("2/1");
    private static final Parameter<Boolean> MERGE = Parameter.onOff(
                    "merge", "add each lightest row that is left to a later frozen one")
            .withDefault(true);
    private static final Parameter<String> CRC = PolarParameters.crc("none");

    @Override
    public String name() {
        return "spp";
    }

    @Override
    public String summary() {
        return "Sparsely pre-transformed polar code: small transforms side by side, and merged rows";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PolarParameters.withProfileAndMatching(PolarParameters.N, PolarParameters.K, BLOCKS, MERGE, CRC);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        int length = PolarParameters.length(given);
        Map<String, String> defaults = new HashMap<>(PolarParameters.profileDefaults(given, length, "5g"));
        defaults.put(PolarParameters.N.name(), Integer.toString(length));
        return defaults;
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        PolarAdvice.review(arguments, chain);
    }

    @Override
    public Code create(Arguments arguments) {
        Crc crc = Crc.parse(arguments.get(CRC), arguments::warn);
        int k = arguments.get(PolarParameters.K);
        RateMatching matching = PolarParameters.matching(arguments, PolarParameters.length(arguments), k, crc.bits());
        String blocks = Names.normalise(arguments.get(BLOCKS));
        SideBySide precoder = SparseDesign.of(
                blocks.equals("none") ? List.of() : SideBySide.shapes(blocks, MAX_BLOCKS),
                k + crc.bits(),
                arguments.get(MERGE),
                PolarParameters.profile(arguments, matching.length(), (double) k / matching.sent()),
                matching);
        PolarStructure structure = new PolarStructure(k, OuterCheck.of(crc), precoder, matching);
        return PolarAdvice.checkLength(arguments, new PolarCode(structure, precoder.properties(crc)));
    }

    /** As in the paper: growing numbers of equal blocks, with a cap on the checks that they add. */
    @Override
    public List<String> candidates(int length, int messageBits, OperatingPoint point) {
        List<String> codes = new ArrayList<>();
        for (int checks = 0; checks <= MAX_CHECKS; checks++) {
            for (String blocks : equalBlocks(checks)) {
                for (String profile : PolarParameters.profilesToTry(length, point)) {
                    String code = name() + ":" + PolarParameters.sizeArguments(length, messageBits) + ",blocks="
                            + blocks + profile;
                    codes.addAll(List.of(code, code + ",crc=crc3"));
                }
            }
        }
        return codes;
    }

    private static List<String> equalBlocks(int checks) {
        List<String> choices = new ArrayList<>(checks == 0 ? List.of("none") : List.of());
        for (int size = 2; size <= 32; size *= 2) {
            for (int each = 1; each < size && each <= checks; each++) {
                if (checks % each == 0) {
                    choices.add(String.join("+", Collections.nCopies(checks / each, size + "/" + (size - each))));
                }
            }
        }
        return choices;
    }
}
