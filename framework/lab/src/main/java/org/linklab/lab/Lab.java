package org.linklab.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.linklab.api.BadInputException;
import org.linklab.kernel.PluginHost;
import org.linklab.lab.plugins.Plugins;
import org.linklab.lab.runs.Runs;
import org.linklab.lab.workspace.Workspace;
import org.linklab.simulation.engine.BatchRunner;

/** The lab's server, on loopback. Closing it stops every run and saves it. */
public final class Lab implements AutoCloseable {
    /** The port that is used unless another is asked for. */
    public static final int DEFAULT_PORT = 8642;

    private static final int MAX_THREADS = 32;

    /**
     * How to start.
     *
     * @param port 0 for any free one
     * @param workspace the folder that holds the runs; no file outside it is read or written for the page
     * @param example the experiment file that fills the form on a first visit, if it exists
     * @param hangSeconds how long building one chain may take
     * @param command the command line, for the record of each run
     */
    public record Options(int port, Path workspace, Path example, double hangSeconds, String command) {}

    private final Server server;
    private final Plugins plugins;
    private final Runs runs;
    private final String address;

    /** Starts to serve, or throws {@link BadInputException} if the port or the workspace cannot be used. */
    public Lab(Options options, PluginHost host, BatchRunner runner) {
        QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 4);
        threads.setName("linklab-lab");
        threads.setDaemon(true);
        threads.setStopTimeout(0);
        server = new Server(threads);
        ServerConnector connector = listen(server, options.port());
        Workspace workspace;
        try {
            workspace = new Workspace(options.workspace());
        } catch (BadInputException e) {
            connector.close();
            throw e;
        }
        plugins = new Plugins(host);
        runs = new Runs(workspace, runner, host::lease, options.command());
        Gate gate = new Gate(connector.getLocalPort(), new Routes(options, workspace, plugins, runs));
        address = gate.address();
        server.setHandler(gate);
        try {
            server.start();
        } catch (Exception e) {
            throw new IllegalStateException("the lab's server did not start", e);
        }
    }

    private static ServerConnector listen(Server server, int port) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(Gate.LOOPBACK);
        connector.setPort(port);
        try {
            connector.open();
        } catch (IOException e) {
            String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            throw new BadInputException(
                    "port " + port + " is busy or not allowed (" + reason + "); if another lab is running, use"
                            + " the address that it printed, or else choose a port with --port (0 takes a free one)",
                    e);
        }
        server.addConnector(connector);
        return connector;
    }

    /** Returns the page's address, which holds the token. */
    public String address() {
        return address;
    }

    @Override
    public void close() {
        runs.close();
        plugins.close();
        try {
            server.stop();
        } catch (Exception e) {
            throw new IllegalStateException("the lab's server did not stop", e);
        }
    }
}
