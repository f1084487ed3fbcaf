package org.linklab.cli.options;

import org.linklab.cli.console.Streams;
import org.linklab.report.Table;
import picocli.CommandLine.Option;

/** The {@code --format} flag of the commands that print a table. */
public final class FormatOption {
    @Option(names = "--format", paramLabel = "text|csv|json", description = "How to print the table (default: text).")
    public Table.Format format = Table.Format.TEXT;

    public void print(Table table) {
        Streams.OUT.print(table.write(format));
        Streams.OUT.flush();
    }
}
