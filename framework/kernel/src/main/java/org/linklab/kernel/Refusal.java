package org.linklab.kernel;

/** The reason, in a plain sentence about "it", for which a jar cannot be used. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    /** It takes no cause, because a plugin's exception would keep the plugin's class loader alive. */
    Refusal(String reason) {
        super(reason, null, false, false);
    }

    String reason() {
        return String.valueOf(getMessage());
    }

    /** Returns the innermost cause of a failure, in one line. */
    static String rootCause(Throwable failure) {
        return root(failure).toString().lines().findFirst().orElse("");
    }

    static Throwable root(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
            root = root.getCause();
        }
        return root;
    }
}
