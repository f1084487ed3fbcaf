package org.linklab.library.python;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.linklab.program.Message;
import org.linklab.program.ProgramCopy;

/**
 * The line to the Python program. Between a request and its answer, any thread may send it events: warnings, progress,
 * and calls of the functions that it passed as components. Python answers each event.
 */
final class Caller {
    private static final long PATIENCE_MILLIS = 30_000;

    private final InputStream in;
    private final OutputStream out;
    private final ReentrantLock lock = new ReentrantLock(true);
    private final AtomicLong peers = new AtomicLong();
    private final Queue<Long> dismissed = new ConcurrentLinkedQueue<>();
    private boolean listening;
    private volatile boolean gone;

    Caller(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    /** Waits for the next request. */
    Message request() throws IOException {
        Message request = Message.read(in);
        lock.lock();
        try {
            listening = true;
        } finally {
            lock.unlock();
        }
        return request;
    }

    void answer(Message answer) throws IOException {
        List<String> ended = new ArrayList<>();
        for (Long peer = dismissed.poll(); peer != null; peer = dismissed.poll()) {
            ended.add(peer.toString());
        }
        lock.lock();
        try {
            listening = false;
            answer.with("dismissed", String.join(" ", ended)).write(out);
        } finally {
            lock.unlock();
        }
    }

    boolean gone() {
        return gone;
    }

    /** Sends an event. Returns false if Python has hung up, as it does at Ctrl-C. */
    boolean tell(String event, Message content) {
        return converse(content.with("event", event), UnaryOperator.identity()).isPresent();
    }

    private Optional<Message> converse(Message event, UnaryOperator<Message> asks) {
        lock.lock();
        try {
            if (!listening) {
                throw new CancellationException("the request has been answered");
            }
            if (gone) {
                return Optional.empty();
            }
            event.write(out);
            Message reply = Message.read(in);
            while (reply.has("ask")) {
                asks.apply(reply).write(out);
                reply = Message.read(in);
            }
            return Optional.of(reply);
        } catch (IOException e) {
            gone = true;
            return Optional.empty();
        } finally {
            lock.unlock();
        }
    }

    /** Returns a new copy of a plugin that lives in the Python program. */
    ProgramCopy peer(String guest) {
        long number = peers.incrementAndGet();
        return new ProgramCopy() {
            @Override
            public Message call(Message request, UnaryOperator<Message> asks) {
                Message event =
                        new Message().with(request).with("event", "call").with("guest", guest);
                return converse(event.with("peer", Long.toString(number)), asks).orElseThrow(Caller::abandoned);
            }

            @Override
            public void dismiss() {
                dismissed.add(number);
            }
        };
    }

    /** An interrupted run has not failed, so a worker waits until the run has stopped, which interrupts it. */
    private static CancellationException abandoned() {
        try {
            Thread.sleep(Thread.currentThread().getName().equals("linklab-worker") ? PATIENCE_MILLIS : 0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return new CancellationException("Python has hung up");
    }
}
