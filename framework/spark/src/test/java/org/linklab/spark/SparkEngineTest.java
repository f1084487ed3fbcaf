package org.linklab.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SparkEngineTest {
    @Test
    void aSitesParallelismIsNotTakenForTheNumberOfCoresAndItsOtherSettingsStay() {
        SparkConf conf = SparkEngine.adapt(
                new SparkConf(false).set("spark.default.parallelism", "2000").set("spark.cores.max", "8"));
        assertThat(conf.contains("spark.default.parallelism")).isFalse();
        assertThat(conf.get("spark.cores.max")).isEqualTo("8");
    }
}
