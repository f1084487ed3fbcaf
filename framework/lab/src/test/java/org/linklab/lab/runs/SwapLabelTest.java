package org.linklab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linklab.kernel.chain.ChainSpec;

class SwapLabelTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mine          | d:list=8,metric=a | d:list=8,metric=a  | d:list=8  | Mine
            Mine          | d:list=8,metric=a | d:list=32,metric=a | d:list=32 | Mine, list=32
            Mine, list=8  | d:list=8,metric=a | d:list=32,metric=a | d:list=32 | Mine, list=32
            Mine, list=80 | d:list=8,metric=a | d:list=32,metric=a | d:list=32 | Mine, list=80, list=32
            Mine          | d:list=8,metric=b | d:list=8,metric=a  | d         | Mine, metric=a
            Mine          | d:list=8,metric=a | e:order=2,fast=on  | e:order=2 | Mine, e:order=2
            """)
    void theLabelSaysWhatWasSwapped(String label, String was, String now, String typed, String expected) {
        assertThat(SwapLabel.of(label, ChainSpec.of("c", was), ChainSpec.of("c", now), ChainSpec.of("c", typed)))
                .isEqualTo(expected);
    }
}
