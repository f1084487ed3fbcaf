package org.linklab.program;

import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.linklab.kernel.ProgramFailure;

/** A program in a process of its own. What it writes to standard error is passed on, and the end of that is kept. */
public final class Subprocess implements ProgramCopy {
    private static final int TICK_MILLIS = 100;
    /** An idle program may hold much memory, or a GPU. */
    private static final int IDLE_TICKS = 600;

    private static final int GRACE_MILLIS = 500;
    private static final int TAIL_CHARS = 3000;
    private static final int KILLED_BY_SIGNAL = 128;
    private static final Map<Integer, String> SIGNALS = Map.of(
            6,
            "an abort",
            8,
            "an arithmetic fault",
            9,
            "a kill, perhaps for lack of memory",
            11,
            "a segmentation fault");

    /** linklab starts a process for each of its own threads, so a library's threads would only compete with them. */
    private static final Map<String, String> DEFAULTS =
            Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "MKL_NUM_THREADS", "1", "PYTHONHASHSEED", "0");

    private static final Map<Thread, Subprocess> AWAITED = new ConcurrentHashMap<>();

    private final Process process;
    private final Path folder;
    private final boolean tellsTraceback;
    private final Thread pump;
    private final StringBuilder tail = new StringBuilder();
    private @Nullable Thread caller;
    private int idleTicks;
    private boolean ended;

    Subprocess(List<String> command, Path folder, boolean tellsTraceback) {
        this.folder = folder;
        this.tellsTraceback = tellsTraceback;
        ProcessBuilder builder = new ProcessBuilder(ProcessReaper.sheltered(command)).directory(folder.toFile());
        DEFAULTS.forEach(builder.environment()::putIfAbsent);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new ProgramFailure("it cannot be started: " + e.getMessage());
        }
        ProcessReaper.watch(process);
        pump = daemon("linklab-program-errors", this::pump);
        daemon("linklab-program-watch", this::watch);
    }

    private static Thread daemon(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Returns what is known of the program that a thread waits for, on lines of its own; empty if it waits for none. */
    public static String whereabouts(Thread thread) {
        Subprocess awaited = AWAITED.get(thread);
        if (awaited == null) {
            return "";
        }
        try {
            if (awaited.tellsTraceback) {
                ProcessReaper.signal(awaited.process);
                Thread.sleep(GRACE_MILLIS);
            }
        } catch (IOException e) {
            // Then there is only what it wrote by itself.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return awaited.lastWords();
    }

    @Override
    public Message call(Message request, UnaryOperator<Message> asks) {
        setCaller(Thread.currentThread());
        AWAITED.put(Thread.currentThread(), this);
        try {
            Message answer = exchange(request);
            while (answer.has("ask")) {
                answer = exchange(asks.apply(answer));
            }
            return answer.has("error") ? answer.with("error", local(answer.text("error"))) : answer;
        } catch (IOException e) {
            throw death();
        } catch (RuntimeException | Error e) {
            kill();
            throw e;
        } finally {
            AWAITED.remove(Thread.currentThread());
            setCaller(null);
        }
    }

    private Message exchange(Message message) throws IOException {
        try {
            message.write(process.getOutputStream());
        } catch (IOException e) {
            // It has ended, and what it wrote before may say why.
        }
        return Message.read(process.getInputStream());
    }

    private synchronized void setCaller(@Nullable Thread thread) {
        caller = thread;
        idleTicks = 0;
    }

    private RuntimeException death() {
        try {
            boolean exited = process.waitFor(4L * GRACE_MILLIS, TimeUnit.MILLISECONDS);
            pump.join(GRACE_MILLIS);
            int status = exited ? process.exitValue() : 0;
            String signal = SIGNALS.get(status - KILLED_BY_SIGNAL);
            String how = !exited
                    ? "its program closed its standard output"
                    : signal != null ? "its program ended by " + signal : "its program ended with status " + status;
            if (!Thread.currentThread().isInterrupted()) {
                return new ProgramFailure(how + " before it answered" + lastWords());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            kill();
        }
        return new CancellationException("the plugin's program was interrupted");
    }

    private String lastWords() {
        synchronized (tail) {
            return tail.toString().isBlank()
                    ? ""
                    : "\n" + local(tail.toString()).strip();
        }
    }

    /** The program runs from a private copy of its files, whose place means nothing to the user. */
    private String local(String text) {
        return text.replace(folder + File.separator, "");
    }

    private void pump() {
        try (Reader errors = new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)) {
            char[] buffer = new char[TAIL_CHARS];
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                synchronized (tail) {
                    tail.append(buffer, 0, count).delete(0, Math.max(0, tail.length() - TAIL_CHARS));
                }
                System.err.print(local(new String(buffer, 0, count)));
            }
        } catch (IOException e) {
            // The process has ended.
        }
    }

    /** No interrupt ends a read from a pipe, so this ends the process in its place. */
    private void watch() {
        try {
            while (!process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                if (tick()) {
                    dismiss();
                    end();
                }
            }
        } catch (InterruptedException e) {
            kill();
        }
        ProcessReaper.forget(process);
    }

    /** Returns whether the process has been idle for too long. */
    private synchronized boolean tick() {
        if (caller != null && caller.isInterrupted()) {
            kill();
        } else if (caller == null && ++idleTicks > IDLE_TICKS) {
            ended = true;
            return true;
        }
        return false;
    }

    private synchronized void kill() {
        ended = true;
        List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public synchronized boolean claim() {
        idleTicks = 0;
        return !ended && process.isAlive();
    }

    @Override
    public synchronized void dismiss() {
        if (caller != null) {
            kill();
            return;
        }
        ended = true;
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has ended already.
        }
    }

    @Override
    public void end() {
        try {
            if (process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                pump.join(GRACE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        kill();
    }
}
