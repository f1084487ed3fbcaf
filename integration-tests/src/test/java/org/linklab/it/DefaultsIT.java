package org.linklab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Presets;
import org.linklab.api.coding.BitMatrix;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.ChainWorker;
import org.linklab.kernel.chain.Point;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.ResolvedExperiment;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Settings;

/** Defaults that spoil a result say what to type, sound chains say nothing, and hopeless ones are refused. */
class DefaultsIT extends InstalledPlugins {
    @TempDir
    Path folder;

    /** Reads the code, decoder, modulator, channel and stage, with / between them. */
    private static ChainSpec spec(String text) {
        String[] parts = (text + "////").split("/", -1);
        return new ChainSpec(
                parts[0], parts[1], parts[2], parts[3], parts[4].isEmpty() ? List.of() : List.of(parts[4]), "");
    }

    private Tally count(ChainSpec spec, double x, long frames, long errors) {
        try (ChainWorker worker = resolver.chain(spec).newWorker()) {
            return worker.run(
                    new Point(spec.channel().equals("bec") ? Axis.ERASURE : Axis.EBN0, x, 1), 0, frames, errors);
        }
    }

    private void assertAdviceHelps(ChainSpec spec, double x, String fix) {
        List<String> warnings = resolver.chain(spec).warnings();
        assertThat(warnings).isNotEmpty().first().asString().contains(fix);
        ChainSpec mended = Advice.followed(spec, warnings.get(0)).orElseThrow();
        assertThat(resolver.chain(mended).warnings()).isEmpty();
        Tally before = count(spec, x, 200_000, 150);
        long after = count(mended, x, before.frames(), Long.MAX_VALUE).blockErrors();
        assertThat((double) (before.blockErrors() - after))
                .as("errors saved, of %d in %d frames", before.blockErrors(), before.frames())
                .isGreaterThan(3 * Math.sqrt((double) (before.blockErrors() + after)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pac:k=20,e=432,crc=crc24c/scl/qpsk                      | 5.3 | write profile=5g
            pac:n=512,k=130/fano:limit=20000                        | 2   | write profile=5g
            pac:n=2048,k=205,crc=crc11                              | 2   | write profile=ga
            ca-polar:k=40,e=130,crc=crc24c                          | 4.5 | write n=128
            deep-polar:k=40,e=132                                   | 2.5 | write n=128
            pac:k=70,e=260,crc=crc11                                | 2.5 | write n=256,profile=5g
            pac:k=60,e=134                                          | 3   | write n=128
            spp:k=70,e=260,crc=crc11                                | 2.5 | write n=256
            spp:k=45,e=130                                          | 3   | write n=128
            polar:k=45,e=130                                        | 3   | write n=128
            polar:n=8192,k=7400/sc                                  | 4.6 | write design-ebn0=4.5
            polar:n=1024,k=900,profile=bec/sc//bec                  | 0.06 | write design-erasure=0.078
            polar:n=1024,k=100,profile=bec/sc                       | 2.5 | write design-erasure=0.826
            ca-polar:n=64,k=4                                       | 4.5 | write crc=crc3
            ca-polar:n=32,k=24                                      | 4.5 | write crc=crc3
            rm:m=9,r=2                                              | 2.5 | scl:list=128
            ebch:n=128,k=64/scl                                     | 3   | use the decoder osd:order=3
            golay/scl                                               | 4   | use the decoder ml
            ccsds-ldpc:n=128/fano:limit=5000                        | 4   | use the decoder bp
            conv:k=32/so-scl                                        | 3   | use the decoder viterbi
            nr-ldpc:k=128,n=384/osd:order=1                         | 2.5 | use the decoder bp
            ebch:n=128,k=36                                         | 2   | use the decoder osd:order=4
            bch:n=127,k=64                                          | 3   | use the decoder osd:order=3
            bch:n=16,k=11                                           | 4.5 | use the code ebch:n=16,k=11
            nr-sch:a=1928,g=3456/bp:rule=min-sum,iterations=10/qam:order=64 | 6.9 | write qm=6
            nr-ldpc:k=100,n=2000////quantiser:bits=4                | 2   | write clip=1.8
            ca-polar:n=256,k=128////quantiser:bits=3                | 2.5 | write clip=4.5
            ca-polar:n=256,k=64//qam                                | 4   | add the stage interleaver
            ca-polar:n=256,k=128///rayleigh:fading=block,length=16  | 6   | add the stage interleaver
            conv:k=128//qpsk/rayleigh                               | 5.5 | add the stage interleaver
            lte-turbo:k=128///rayleigh:fading=block,length=16       | 4   | write e=396
            """)
    void whatAWarningSaysToTypeMakesFewerErrors(String chain, double x, String fix) {
        assertAdviceHelps(spec(chain), x, fix);
    }

    private String generator(String code, boolean reversed) throws IOException {
        BitMatrix matrix = BitMatrix.generatorOf(resolver.code(code));
        int shift = Integer.numberOfLeadingZeros(matrix.columns()) + 1;
        List<String> rows = IntStream.range(0, matrix.rows())
                .mapToObj(row -> IntStream.range(0, matrix.columns())
                        .map(column -> reversed ? Integer.reverse(column) >>> shift : column)
                        .mapToObj(column -> matrix.get(row, column) ? "1" : "0")
                        .collect(Collectors.joining(" ")))
                .toList();
        return "linear:generator=\"" + Files.write(folder.resolve("g.txt"), rows) + "\"";
    }

    @Test
    void aGeneratorDrawsAWarningOnlyInAnOrderWithoutPolarStructure() throws IOException {
        assertAdviceHelps(ChainSpec.of(generator("pac:k=40,e=108,profile=5g", false), "scl"), 3, "osd:order=3");
        assertAdviceHelps(ChainSpec.of(generator("polar:n=128,k=64", true), "scl"), 3, "undo the bit reversal");
        for (String code : List.of("polar:n=128,k=64", "pac-128-64", "dp-128-64", "ca-polar:n=1024,k=512")) {
            assertThat(chain(generator(code, false), "scl", "", "").warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nr-sch:a=1928,g=3456,qm=6        | write qm=1, or use the modulator qam:order=64
            nr-sch:a=1928,g=3456,qm=4//qpsk  | write qm=2, or use the modulator qam:order=16
            nr-sch:a=400,g=1001//qam         | write qm=4,g=1000
            """)
    void qmIsHeldAgainstTheModulator(String chain, String fix) {
        assertThat(resolver.chain(spec(chain)).warnings())
                .singleElement()
                .asString()
                .endsWith(fix);
    }

    @Test
    void aCodeAndADecoderWithoutALinkAreReviewedToo() {
        ChainResolver alone = new ChainResolver(catalogue, folder);
        alone.decoder(alone.code("pac:k=20,e=432,crc=crc24c"), "");
        alone.decoder(alone.code("ebch:n=128,k=64"), "sc");
        alone.decoder(alone.code("nr-sch:a=1928,g=3456,qm=6"), "");
        assertThat(alone.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("profile=5g"),
                        warning -> assertThat(warning).contains("polar structure"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ca-polar:k=40,e=130,n=256,crc=crc24c",
                "ca-polar:k=64,e=160",
                "ca-polar:k=100,e=130",
                "ca-polar:n=128,k=64//qam:order=64",
                "ca-polar:n=256,k=128///rayleigh:fading=block",
                "ca-polar:n=256,k=128///rician:k=20,fading=block,length=32",
                "ca-polar:n=256,k=128//qam//interleaver",
                "ca-polar:n=256,k=128////quantiser",
                "ca-polar:n=64,k=4/ml",
                "polar:n=2048,k=1024",
                "deep-polar:n=128,k=64",
                "pac:n=256,k=128",
                "pac:n=128,k=32/fano",
                "pac:k=20,e=432,crc=crc24c,profile=rm",
                "pac-128-64/sc",
                "rm:m=7,r=3",
                "nr-uci:a=40,e=130",
                "nr-dci:a=40,e=216//qpsk",
                "nr-sch:a=400,g=1000//qpsk",
                "nr-sch:a=1928,g=3456,qm=6//qam:order=64",
                "nr-sch:a=1928,g=3456,qm=6///bec",
                "nr-ldpc:k=512,n=1024//qam/rayleigh",
                "ccsds-ldpc:n=128/osd:order=4",
                "ccsds-ldpc:n=512/fallback:first=(bp),then=(osd)",
                "ccsds-ldpc:n=512/osd//bec",
                "ebch:n=64,k=36",
                "ebch:n=32,k=16/scl",
                "ebch:n=128,k=64/osd:order=2",
                "bch:n=63,k=45",
                "bch:n=127,k=64/algebraic",
                "bch:n=50,k=32",
                "golay",
                "conv:k=64///rayleigh",
                "lte-tbcc:k=40,e=120///rayleigh:fading=block,length=8"
            })
    void aSoundChainDrawsNoWarning(String chain) {
        assertThat(resolver.chain(spec(chain)).warnings()).isEmpty();
    }

    @Test
    void noPresetDrawsAWarning() {
        assertThat(catalogue.all(PluginKind.CODE).stream()
                        .flatMap(plugin ->
                                plugin.factory() instanceof Presets all ? all.presets().stream() : Stream.empty()))
                .isNotEmpty()
                .allSatisfy(preset ->
                        assertThat(chain(preset.name(), "", "", "").warnings()).isEmpty());
    }

    @Test
    void noExampleDrawsAWarning() throws IOException {
        try (Stream<Path> files = Files.walk(Linklab.ROOT.resolve("examples"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")
                            && !file.toString().contains("plugins")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(
                                    ResolvedExperiment.of(Experiment.read(file, new Settings()), catalogue, 120)
                                            .entries())
                            .flatMap(entry -> entry.chain().warnings())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ebch:n=128,k=64/ml                                      | use osd
            rm:m=15,r=7/ae-sc:size=1024                             | take size=30 or less (for the code rm:m=15,r=7)
            bch:n=1023,k=523/chase:bits=20                          | take bits=10 or less
            polar:n=1024,k=512/parallel-scl:bits=16,list=64         | use scl
            conv:k=32,generators=347433+251341/viterbi              | use wava
            """)
    void aHopelessRequestIsRefusedWithWhatWouldWork(String chain, String fix) {
        assertThatThrownBy(() -> count(spec(chain), 0, 64, 64))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ebch:n=128,k=64/ml                              | 6
            ebch:n=128,k=64/ml//bec                         | 0.3
            bch:n=1023,k=523/chase:bits=20                  | 20
            polar:n=1024,k=512/parallel-scl:bits=16,list=64 | 10
            """)
    void theSameDecoderWorksWhereItsFramesAreEasy(String chain, double x) {
        assertThat(count(spec(chain), x, 64, 64).blockErrors()).isZero();
    }

    @Test
    void aDecoderThatDoesNotFitNamesTheCode() {
        assertThatThrownBy(() -> chain("rm:m=5,r=2", "bp", "", ""))
                .hasMessageStartingWith("the decoder bp does not fit the code rm:m=5,r=2: ");
    }
}
