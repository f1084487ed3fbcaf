package org.linklab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    private static final Parameter<Integer> LIST =
            Parameter.integer("list", "paths", 1, 2_000_000).withDefault(8);
    private static final Parameter<Double> LEVEL = Parameter.number("level", "in dB", -10, 10);
    private static final Parameter<String> INFO =
            Parameter.text("info", "indices").optional();

    private static final class Toy implements Factory, Presets {
        @Override
        public String name() {
            return "toy";
        }

        @Override
        public String summary() {
            return "A toy";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LIST, LEVEL, INFO);
        }

        @Override
        public List<Preset> presets() {
            return List.of(new Preset("big", "list=32,level=1", "A large toy"));
        }
    }

    private static Arguments parse(String text) {
        return Arguments.parse(new Toy(), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "toy:list=1000000,level=-2",
                " TOY : Level = \u22122 dB , LIST=1e6,",
                "toy:list=1_000_000,level=-2.0dB"
            })
    void spellingsOfOneComponentResolveAlike(String text) {
        assertThat(parse(text).resolved()).hasToString("toy:list=1000000,level=-2");
    }

    @Test
    void aPresetGivesValuesThatTheUserMayOverride() {
        assertThat(parse("big:level=3").resolved()).hasToString("toy:list=32,level=3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3+5+6", "[3, 5, 6]", "[3 5 6]", "\"3,5,6\"", "np.array([3,5,6])", "3;5;6"})
    void listsMayBeWrittenAsMatlabAndNumpyDo(String list) {
        Arguments arguments = parse("toy:level=0,info=" + list);
        assertThat(arguments.indices(arguments.get(INFO), 8)).containsExactly(3, 5, 6);
        assertThat(Spec.parse(arguments.resolved().toString())).isEqualTo(arguments.resolved());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "toy|it needs level=",
                "toy:level=1,lst=2|did you mean 'list'",
                "toy:level=1,level=2|given twice",
                "toy:level=NaN|not a number",
                "toy:level=1,5|decimals with a point",
                "toy:level=1,list=0|from 1 to 2000000",
                "toy:level=1,list=2.5|whole number",
                "toy:level=1,list=1e9999|out of range",
                "toy:level=[1|not closed",
                "level=1|not a component"
            })
    void aFaultIsNamedWithItsFix(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyTextGivesAResultThatReadsBackOrAClearError() {
        SplittableRandom random = new SplittableRandom(1);
        String[] pieces = {
            "list=", "info=", ",", "=", ":", "@", "\"", "[", "]", "(", "1", "e", "-", "+", ".", " ", "_", "0x", "\0",
            "dB", "9999"
        };
        int accepted = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = "big:" + pieces[i % 2]
                    + random.ints(random.nextInt(7), 0, pieces.length)
                            .mapToObj(p -> pieces[p])
                            .collect(Collectors.joining());
            try {
                Arguments arguments = parse(text);
                assertThat(parse(arguments.resolved().toString()).resolved())
                        .as(text)
                        .isEqualTo(arguments.resolved());
                arguments.find(INFO).ifPresent(list -> arguments.indices(list, 16));
                accepted++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(accepted).isGreaterThan(100);
    }
}
