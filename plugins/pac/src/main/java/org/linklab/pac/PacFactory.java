package org.linklab.pac;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Candidates;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.Names;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarAdvice;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.osgi.service.component.annotations.Component;

/**
 * Arikan's PAC codes: the data go to the information positions of v, then u_j = sum of c_t v_(j-t), then the polar
 * transform. The taps c_0, c_1, ... are the binary digits of an octal number, read from the left.
 */
@Component(service = CodeFactory.class)
public final class PacFactory implements CodeFactory, Presets, Candidates {
    private static final Parameter<String> TAPS = Parameter.text(
                    "taps", "the convolution, c0 first: in octal, as 133, or in bits, as 0b1011011")
            .withDefault("133");
    private static final Parameter<String> CRC = PolarParameters.crc("none");
    private static final Parameter<String> INFO = PolarParameters.INFO;

    @Override
    public String name() {
        return "pac";
    }

    @Override
    public String summary() {
        return "Polarization-adjusted convolutional code";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PolarParameters.withProfileAndMatching(
                PolarParameters.N, PolarParameters.K, TAPS, CRC, INFO, PolarParameters.FROZEN);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        return PolarParameters.lengthAndProfileDefaults(given, INFO, "rm");
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("pac-128-29", "n=128,k=29,taps=3211", "PAC code on the rows of RM(2,7)"),
                new Preset("pac-128-64", "n=128,k=64,taps=133", "PAC code on the rows of RM(3,7)"));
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
        int[] information = PolarParameters.informationSet(arguments, INFO, matching, k, crc.bits());
        String taps = taps(arguments);
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("taps", taps);
        properties.putAll(crc.properties());
        properties.put("information", IndexList.format(information));
        PolarStructure structure =
                new PolarStructure(k, OuterCheck.of(crc), convolution(information, taps, matching), matching);
        return PolarAdvice.checkLength(arguments, new PolarCode(structure, properties));
    }

    /** Returns the taps as binary digits, c0 first. */
    private static String taps(Arguments arguments) {
        String text = Names.normalise(arguments.get(TAPS));
        String bits = text.startsWith("0b") ? text.substring(2) : text.replaceAll("[\\[\\]()+,;\\s]", "");
        if (!bits.equals(text) && bits.matches("1[01]{0,119}")) {
            return bits;
        }
        String digits = text.replaceFirst("^0o", "");
        if (!digits.matches("0{0,3}[1-7][0-7]{0,39}")) {
            throw new BadInputException("taps=" + Names.brief(text) + " is not an octal number of up to 40 digits, nor"
                    + " up to 120 bits that start with 1; write, say, taps=133 or taps=0b1011011");
        }
        String taps = new BigInteger(digits, 8).toString(2);
        if (text.matches("1[01]+")) {
            arguments.warn("taps=" + text + " was read as octal, which gives the " + taps.length() + " taps " + taps
                    + "; for bits write taps=0b" + text + ", and to keep octal write taps=0o" + text);
        }
        return taps;
    }

    /** Inputs that rate matching bars stay zero, or the convolution would disturb the shortened bits. */
    private static Precoder convolution(int[] information, String taps, RateMatching matching) {
        int[][] targets = Arrays.stream(information)
                .mapToObj(position -> IntStream.range(0, taps.length())
                        .filter(t -> taps.charAt(t) == '1')
                        .map(t -> position + t)
                        .filter(input -> input < matching.length() && !matching.barred(input))
                        .toArray())
                .toArray(int[][]::new);
        return (data, u) -> {
            for (int j = 0; j < targets.length; j++) {
                for (int input : targets[j]) {
                    u[input] ^= data[j];
                }
            }
        };
    }

    @Override
    public List<String> candidates(int length, int messageBits, OperatingPoint point) {
        return Stream.concat(Stream.of(",profile=rm"), PolarParameters.profilesToTry(length, point).stream())
                .flatMap(profile -> Stream.of("133", "3211", "133,crc=crc3", "133,crc=crc6")
                        .map(taps -> name() + ":" + PolarParameters.sizeArguments(length, messageBits) + ",taps=" + taps
                                + profile))
                .toList();
    }
}
