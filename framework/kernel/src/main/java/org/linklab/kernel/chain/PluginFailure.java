package org.linklab.kernel.chain;

import org.jspecify.annotations.Nullable;

/** A plugin broke its contract. The message names the plugin. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PluginFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
