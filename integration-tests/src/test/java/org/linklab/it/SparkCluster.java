package org.linklab.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A real standalone master and its workers, each a process of its own, on the loopback address only. */
final class SparkCluster implements AutoCloseable {
    static final Path SPARK = Linklab.HOME.resolve("spark");
    static final String LOOPBACK = "127.0.0.1";
    /** For a driver, so that it too stays on the loopback address. */
    static final List<String> DRIVER_OPTIONS = List.of(
            "-Dspark.driver.host=" + LOOPBACK,
            "-Dspark.driver.bindAddress=" + LOOPBACK,
            "-Dspark.executor.memory=512m",
            "-XX:TieredStopAtLevel=1",
            "-Dlinklab.vector=off");

    private final Path folder;
    private final List<Linklab.Running> processes = new ArrayList<>();
    private final int port = freePort();

    SparkCluster(Path folder) throws IOException {
        this.folder = folder;
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static Linklab onLoopback(Path folder) {
        return Linklab.in(folder)
                .env("SPARK_LOCAL_IP", LOOPBACK)
                .env("SPARK_LOCAL_HOSTNAME", LOOPBACK)
                .env("SPARK_LOCAL_DIRS", folder.toString())
                .env("SPARK_HOME", SPARK.toString())
                .env("SPARK_SCALA_VERSION", "2.13");
    }

    /** Starts one of Spark's main classes, as its scripts would. */
    static Linklab.Running java(Path folder, List<String> arguments) {
        List<String> all = new ArrayList<>(List.of(
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                SPARK + "/jars/*"));
        all.addAll(arguments);
        return onLoopback(folder)
                .program(Path.of(System.getProperty("java.home"), "bin", "java"))
                .start(all.toArray(String[]::new));
    }

    String url() {
        return "spark://" + LOOPBACK + ":" + port;
    }

    /** Starts the master and two workers of one core each, and returns the workers. */
    List<Linklab.Running> start() {
        Linklab.Running master = daemon("master.Master", "--port", Integer.toString(port));
        master.until("the master", () -> master.err().contains("ALIVE"));
        List<Linklab.Running> workers = Stream.of("one", "two")
                .map(name -> daemon(
                        "worker.Worker",
                        "--cores",
                        "1",
                        "--memory",
                        "1g",
                        "--work-dir",
                        folder.resolve(name).toString(),
                        url()))
                .toList();
        workers.forEach(worker -> worker.until("a worker", () -> worker.err().contains("Successfully registered")));
        return workers;
    }

    private Linklab.Running daemon(String type, String... more) {
        List<String> arguments =
                new ArrayList<>(List.of("org.apache.spark.deploy." + type, "--host", LOOPBACK, "--webui-port", "0"));
        arguments.addAll(List.of(more));
        processes.add(java(folder, arguments));
        return processes.get(processes.size() - 1);
    }

    /** Returns what a worker's executors have logged. */
    String executorLog(String worker) {
        try (Stream<Path> files = Files.walk(folder.resolve(worker), 3)) {
            StringBuilder log = new StringBuilder();
            for (Path file : files.filter(path -> path.endsWith("stderr")).toList()) {
                log.append(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            }
            return log.toString();
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }

    /** Kills a process with the executors that it started, as the loss of a machine would. */
    static void kill(Linklab.Running running) {
        List<ProcessHandle> children = running.process().descendants().toList();
        running.process().destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        processes.forEach(SparkCluster::kill);
        processes.forEach(Linklab.Running::close);
    }
}
