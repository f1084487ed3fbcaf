import java.nio.file.Path;
import org.linklab.library.Linklab;
import org.linklab.library.Row;

/** Runs an experiment and reads its rows. In the distribution: java -cp "lib/*" examples/java/RunExperiment.java DIR */
public class RunExperiment {
    public static void main(String[] args) {
        String experiment = """
                code: dp-128-64
                decoder: scl-bpc:list=8
                ebn0: 1:1:2
                errors: 100
                """;
        try (Linklab linklab = Linklab.start()) {
            for (Row row : linklab.run(experiment, Path.of(args.length > 0 ? args[0] : "results/java"))) {
                System.out.println(row.number("x") + " dB: " + row.count("block_errors") + " errors in "
                        + row.count("frames") + " frames");
            }
        }
    }
}
