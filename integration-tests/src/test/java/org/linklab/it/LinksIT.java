package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.Chain;
import org.linklab.testing.Prerequisites;

/** Modulators, channels and stages in whole chains, against theory and against other simulators. */
class LinksIT extends InstalledPlugins {
    private static final long ERRORS = 4000;

    private static void assertBler(Chain chain, Axis axis, double x, double expected) {
        assertThat(simulate(chain, axis, x, ERRORS).bler())
                .isCloseTo(expected, withinPercentage(400 / Math.sqrt(ERRORS)));
    }

    private static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    private static double integral(double from, double to, DoubleUnaryOperator f) {
        double step = (to - from) / 20_000;
        return step
                * IntStream.range(0, 20_000)
                        .mapToDouble(i -> f.applyAsDouble(from + (i + 0.5) * step))
                        .sum();
    }

    private static double qamSymbolErrors(int order, double esN0) {
        double axis = 2 * (1 - 1 / Math.sqrt(order)) * q(Math.sqrt(3 * esN0 / (order - 1)));
        return 1 - (1 - axis) * (1 - axis);
    }

    /** A frame is one symbol, and max-log decisions pick the nearest point, so the BLER is the symbol error rate. */
    @ParameterizedTest
    @CsvSource({"2,4", "4,8", "6,12", "8,17"})
    void qamHasItsSymbolErrorRateOnAwgnAndRayleigh(int bits, double ebn0) {
        String modulator = bits == 2 ? "qpsk" : "qam:demapper=max-log,order=" + (1 << bits);
        double esN0 = bits * ratio(ebn0);
        Chain awgn = chain("uncoded:n=" + bits, "", modulator, "awgn");
        assertBler(awgn, Axis.EBN0, ebn0, qamSymbolErrors(1 << bits, esN0));
        assertBler(awgn, Axis.ESN0, 10 * Math.log10(esN0), qamSymbolErrors(1 << bits, esN0));
        double faded = integral(0, 20, power -> Math.exp(-power) * qamSymbolErrors(1 << bits, power * esN0));
        assertBler(chain("uncoded:n=" + bits, "", modulator, "rayleigh"), Axis.EBN0, ebn0, faded);
    }

    /** Craig's formula. */
    @Test
    void eightPskHasItsSymbolErrorRate() {
        double exponent = 3 * ratio(7) * Math.pow(Math.sin(Math.PI / 8), 2);
        double errors = integral(0, 7 * Math.PI / 8, t -> Math.exp(-exponent / Math.pow(Math.sin(t), 2))) / Math.PI;
        assertBler(chain("uncoded:n=3", "", "8psk:demapper=max-log", "awgn"), Axis.EBN0, 7, errors);
    }

    /** Craig's formula, averaged with the moment generating function of the Rician power. */
    @ParameterizedTest
    @CsvSource({"rayleigh,0", "rician:k=4,4", "rician:k-db=10,10", "rician,1"})
    void bpskHasItsBitErrorRateUnderFading(String channel, double k) {
        double ber = integral(0, Math.PI / 2, t -> {
                    double s = ratio(5) / Math.pow(Math.sin(t), 2);
                    return (1 + k) / (1 + k + s) * Math.exp(-k * s / (1 + k + s));
                })
                / Math.PI;
        assertBler(chain("uncoded:n=4", "", "bpsk", channel), Axis.EBN0, 5, 1 - Math.pow(1 - ber, 4));
    }

    @Test
    void aBlockSharesItsGain() {
        double ofTen = integral(0, 20, p -> Math.exp(-p) * (1 - Math.pow(1 - q(Math.sqrt(20 * p)), 10)));
        assertBler(chain("uncoded:n=10", "", "qpsk", "rayleigh:fading=block"), Axis.EBN0, 10, ofTen);
        assertBler(
                chain("uncoded:n=30", "", "", "rayleigh:fading=block,length=10", "interleaver"),
                Axis.EBN0,
                10,
                1 - Math.pow(1 - ofTen, 3));
    }

    /** The Hamming (7,4) code corrects one error and no more, as a one-bit quantiser makes AWGN a BSC. */
    @Test
    void hardDecisionsGiveTheHammingCodesErrorRate(@TempDir Path folder) throws IOException {
        String code =
                "linear:parity=\"" + Files.writeString(folder.resolve("h.txt"), "1010101\n0110011\n0001111\n") + "\"";
        DoubleUnaryOperator bler = p -> 1 - Math.pow(1 - p, 7) - 7 * p * Math.pow(1 - p, 6);
        assertBler(chain(code, "", "", "bsc"), Axis.CROSSOVER, 0.05, bler.applyAsDouble(0.05));
        assertBler(
                chain(code, "ml", "", "awgn", "quantiser:bits=1"), Axis.ESN0, 0, bler.applyAsDouble(q(Math.sqrt(2))));
        assertBler(chain(code, "", "", "bsc"), Axis.CROSSOVER, 0.5, 15 / 16.0);
        assertThat(simulate(chain(code, "", "", "bsc"), Axis.CROSSOVER, 0, 1).blockErrors())
                .isZero();
    }

    /** Measured with AFF3CT, 1000 errors each. */
    @ParameterizedTest
    @CsvSource({"qpsk,awgn,3,2.36e-2", "bpsk,rayleigh,5,7.17e-2"})
    void polarScMatchesAff3ct(String modulator, String channel, double ebn0, double bler) {
        assertMatches1000Errors(chain("polar:n=128,k=64", "sc", modulator, channel), Axis.EBN0, ebn0, bler);
    }

    /** Allows four standard errors of both counts. */
    private static void assertMatches1000Errors(Chain chain, Axis axis, double x, double bler) {
        assertThat(simulate(chain, axis, x, ERRORS).bler())
                .isCloseTo(bler, withinPercentage(400 * Math.sqrt(1 / 1000.0 + 1.0 / ERRORS)));
    }

    /** The Es/N0 that Maunder's simulator needed for BLER 1e-3 with list 8 lies within 0.2 dB of ours. */
    @ParameterizedTest
    @CsvSource({"nr-uci,PUCCH,54,12", "nr-dci,PDCCH,108,40"})
    void nrChainsNeedWhatAnotherSimulatorDid(String code, String channel, String e, String a) {
        Path file = Prerequisites.outsideFile("nr-required-esn0.csv");
        double esn0 = Csv.read(file).stream()
                .filter(row ->
                        List.of(row.get("channel"), row.get("G"), row.get("A")).equals(List.of(channel, e, a)))
                .mapToDouble(row -> Double.parseDouble(row.get("esn0_db")))
                .findFirst()
                .orElseThrow();
        Chain chain = chain(code + ":a=" + a + ",e=" + e, "scl:list=8", "qpsk", "awgn");
        assertThat(simulate(chain, Axis.ESN0, esn0 - 0.2, 200).bler()).isGreaterThan(1e-3);
        assertThat(simulate(chain, Axis.ESN0, esn0 + 0.2, 200).bler()).isLessThan(1e-3);
    }

    /** The broadcast block at list 8, as published with robmaunder/polar-3gpp-matlab, 1000 errors each. */
    @ParameterizedTest
    @CsvSource({"-9,1.210e-1", "-8,1.387e-2"})
    void theBroadcastBlockMatchesAnotherSimulator(double esn0, double bler) {
        assertMatches1000Errors(chain("nr-pbch", "scl:list=8", "qpsk", "awgn"), Axis.ESN0, esn0, bler);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CCSDS_N128_K64.alist",
                "LDPC_N49_K24.alist",
                "DEBUG_6_3.alist",
                "BCH_N31_K16.txt",
                "POLAR_N64_K32.txt",
                "POLAR_N128_K64.txt"
            })
    void realCodeFilesSimulateAndBeatUncodedFrames(String name) {
        Path file = Prerequisites.outsideFile("codes/" + name);
        Chain chain = chain("linear:parity=\"" + file + "\"", "", "", "");
        double uncoded = 1 - Math.pow(1 - q(Math.sqrt(2)), chain.code().messageBits());
        assertThat(simulate(chain, Axis.ESN0, -1, 20).bler()).isLessThan(uncoded / 2);
    }

    @Test
    void realCodewordsAreRefusedWhereTheyCannotGo() {
        assertThatThrownBy(() -> chain("ca-boss-64-16", "", "", "bec")).hasMessageContaining("real samples");
        assertThatThrownBy(() -> chain("ca-boss-64-16", "", "", "rayleigh")).hasMessageContaining("fades");
    }

    private static double q(double x) {
        return Erf.erfc(x / Math.sqrt(2)) / 2;
    }
}
