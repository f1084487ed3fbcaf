package org.linklab.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.EngineProvider;

/** Connects to Spark. It reads the {@code spark.*} system properties, which is how spark-submit passes its options. */
public final class SparkEngine implements EngineProvider {
    private static final String STANDALONE = "spark://";
    private static final String LOG_CONFIGURATION = "log4j2.configurationFile";
    private static final int CONNECT_MILLIS = 5000;

    @Override
    public String name() {
        return "spark";
    }

    @Override
    public BatchRunner start(String master, double hangSeconds) {
        if (System.getProperty(LOG_CONFIGURATION) == null) {
            System.setProperty(LOG_CONFIGURATION, String.valueOf(SparkEngine.class.getResource("log4j2.properties")));
        }
        SparkConf conf = adapt(new SparkConf());
        String url = master.isEmpty() ? conf.get("spark.master", "local[*]") : master;
        conf.setMaster(url);
        if (url.matches("local(\\[.*])?")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        } else {
            requireReachable(url);
            conf.set("spark.jars", hostJars(conf.get("spark.jars", "")));
        }
        try {
            return new SparkRunner(new JavaSparkContext(conf), hangSeconds);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new BadInputException(
                    "Spark did not start with the master " + Names.brief(url) + " (" + SparkRunner.firstLine(e)
                            + "); give one such as local[4] or spark://HOST:7077",
                    e);
        }
    }

    /** Adds linklab's defaults, and overrides what a site sets for jobs that move data. */
    static SparkConf adapt(SparkConf conf) {
        return conf.setIfMissing("spark.app.name", "linklab")
                .setIfMissing("spark.ui.enabled", "false")
                .set("spark.ui.showConsoleProgress", "false")
                // Kryo cannot serialise records, and a batch is only a few numbers.
                .set("spark.serializer", JavaSerializer.class.getName())
                // A batch uses one core, and the runner learns the number of cores from the default parallelism.
                .set("spark.task.cpus", "1")
                .remove("spark.default.parallelism");
    }

    /** Spark itself tries for a minute, and then fails with no word of the address. */
    private static void requireReachable(String url) {
        if (url.startsWith(STANDALONE)
                && Stream.of(url.substring(STANDALONE.length()).split(",")).noneMatch(SparkEngine::answers)) {
            throw new BadInputException("no Spark master answers at " + Names.brief(url)
                    + "; start it, or give its address as spark://HOST:PORT");
        }
    }

    private static boolean answers(String hostAndPort) {
        try (Socket socket = new Socket()) {
            URI address = URI.create(STANDALONE + hostAndPort);
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
            return true;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns the jars that an executor needs besides Spark's: this one, and the distribution's lib folder. */
    private static String hostJars(String given) {
        Path own = Path.of(URI.create(SparkEngine.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        try (Stream<Path> lib = Files.list(own.resolveSibling("../lib").normalize())) {
            Stream<String> ours = Stream.concat(Stream.of(own), lib.sorted())
                    .filter(file -> file.toString().endsWith(".jar"))
                    .map(file -> file.toFile().toURI().toString());
            return Stream.concat(Stream.of(given.split(",")), ours)
                    .filter(jar -> !jar.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(","));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list the lib folder beside " + own.getParent(), e);
        }
    }
}
