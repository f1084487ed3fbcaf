package org.linklab.cli;

import org.linklab.report.Table;
import picocli.CommandLine.Option;

/** The {@code --format} flag of the commands that print a table. */
final class FormatOption {
    @Option(names = "--format", paramLabel = "text|csv|json", description = "How to print the table (default: text).")
    Table.Format format = Table.Format.TEXT;

    void print(Table table) {
        Streams.OUT.print(table.write(format));
        Streams.OUT.flush();
    }
}
