package org.linklab.library.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;

class CodeExportTest {
    /** The repetition code of length 3 has the checks x0 + x1 and x0 + x2. */
    @Test
    void alistCountsFromOneAndPadsWithZeros() {
        assertThat(CodeExport.write(LinearCode.of(BitMatrix.of("111")), "ALIST"))
                .isEqualTo("3 2\n2 2\n2 1 1\n2 2\n1 2\n1 0\n2 0\n1 2\n1 3\n");
    }

    private record Checked(BitMatrix generator, SparseMatrix checkMatrix) implements LinearCode, ParityChecks {
        @Override
        public int messageBits() {
            return generator.rows();
        }

        @Override
        public int length() {
            return generator.columns();
        }

        @Override
        public Encoder newEncoder() {
            return LinearCode.of(generator).newEncoder();
        }
    }

    @Test
    void givenChecksAreExportedRowForRow() {
        Code code = new Checked(BitMatrix.of("111"), SparseMatrix.of(BitMatrix.of("011", "110", "101")));
        assertThat(CodeExport.write(code, "parity")).isEqualTo("0 1 1\n1 1 0\n1 0 1\n");
        assertThat(CodeExport.write(code, "alist")).endsWith("2 3\n1 2\n1 3\n");
    }

    @Test
    void aCodeOfRateOneHasNoParityChecksToExport() {
        assertThatThrownBy(() -> CodeExport.write(LinearCode.of(BitMatrix.of("10", "01")), "parity"))
                .hasMessageContaining("no parity checks");
    }
}
