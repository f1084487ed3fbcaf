package org.linklab.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.kernel.ProgramFailure;

/**
 * The running copies of one program. Each holds one component at a time. A call borrows a copy that holds its component,
 * or has another copy create it, so encoders and channels, which are never closed, own no process.
 */
final class ProcessPool implements AutoCloseable {
    /** With so many idle copies, one of them changes its component, and no more are started. */
    private static final int MAX_IDLE = Runtime.getRuntime().availableProcessors() + 4;

    /** A component with its arguments. Two are equal if they come from one chain. */
    static final class Setup {
        private final Arguments arguments;
        private final @Nullable Code code;
        private final Message create;
        /** The bits that a stage takes, which differ between the rounds of HARQ. */
        private final double length;

        Setup(Arguments arguments, @Nullable Code code, Message create) {
            length = create.has("length") ? create.number("length") : 0;
            this.arguments = arguments;
            this.code = code;
            this.create = create;
        }

        @SuppressWarnings("ReferenceEquality")
        boolean sameAs(@Nullable Setup other) {
            return other != null && arguments == other.arguments && code == other.code && length == other.length;
        }
    }

    private static final class Copy {
        final ProgramCopy peer;

        @Nullable
        Setup holds;

        Message created = new Message();
        boolean spare = true;

        Copy(ProgramCopy peer) {
            this.peer = peer;
        }
    }

    private final Supplier<ProgramCopy> starter;
    private final Deque<Copy> idle = new ArrayDeque<>();
    private final Set<Copy> all = new HashSet<>();
    private boolean closed;

    ProcessPool(Supplier<ProgramCopy> starter) {
        this.starter = starter;
    }

    Message describe() {
        return using(null, copy -> checked(copy.peer.call(Message.to("describe"), new ProgramQueries(null))));
    }

    /** Returns the program's answer to {@code create}. */
    Message create(Setup setup) {
        return using(setup, copy -> copy.created);
    }

    Message call(Setup setup, Message request) {
        return call(setup, request, new ProgramQueries(setup.code));
    }

    Message call(Setup setup, Message request, ProgramQueries queries) {
        return using(setup, copy -> checked(copy.peer.call(request, queries)));
    }

    /** Says that a component may not be needed again, so its copies are the first to take another. */
    synchronized void release(Setup setup) {
        idle.stream().filter(copy -> setup.sameAs(copy.holds)).forEach(copy -> copy.spare = true);
    }

    private Message using(@Nullable Setup setup, Function<Copy, Message> work) {
        Copy copy = borrow(setup);
        Setup held = copy.holds;
        // After an error, the component's state is not to be trusted.
        copy.holds = null;
        copy.spare = true;
        try {
            if (setup != null && !setup.sameAs(held)) {
                copy.created = checked(copy.peer.call(setup.create, new ProgramQueries(setup.code)));
            }
            Message answer = work.apply(copy);
            copy.holds = setup;
            copy.spare = setup == null;
            return answer;
        } finally {
            giveBack(copy);
        }
    }

    private static Message checked(Message answer) {
        if (answer.has("refusal")) {
            throw new BadInputException(answer.text("refusal"));
        }
        if (answer.has("error")) {
            throw new ProgramFailure(answer.text("error").strip());
        }
        return answer;
    }

    private synchronized Copy borrow(@Nullable Setup setup) {
        while (!closed) {
            Optional<Copy> found = idle.stream()
                    .filter(copy -> setup != null && setup.sameAs(copy.holds))
                    .findFirst()
                    .or(() -> idle.stream().filter(copy -> copy.spare).findFirst())
                    .or(() -> idle.size() < MAX_IDLE ? Optional.empty() : Optional.of(idle.getLast()));
            if (found.isEmpty()) {
                Copy copy = new Copy(starter.get());
                all.add(copy);
                return copy;
            }
            idle.remove(found.get());
            if (found.get().peer.claim()) {
                return found.get();
            }
            all.remove(found.get());
        }
        throw new IllegalStateException("the plugin has been unloaded");
    }

    private synchronized void giveBack(Copy copy) {
        idle.addFirst(copy);
    }

    @Override
    public void close() {
        List<ProgramCopy> peers;
        synchronized (this) {
            closed = true;
            peers = all.stream().map(copy -> copy.peer).toList();
            all.clear();
            idle.clear();
        }
        peers.forEach(ProgramCopy::dismiss);
        peers.forEach(ProgramCopy::end);
    }
}
