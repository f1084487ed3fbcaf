package org.linklab.kernel.chain;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Factory;
import org.linklab.api.Spec;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;

/**
 * A plugin with checked arguments.
 *
 * @param written as the user wrote it
 */
public record Component<F extends Factory>(PluginKind<F> kind, Plugin<F> plugin, Spec written, Arguments arguments) {
    public F factory() {
        return plugin.factory();
    }

    /** Returns the component with all its defaults, or a preset as it was written. */
    public String shown() {
        Spec resolved = arguments.resolved();
        return resolved.name().equals(written.name())
                ? new Spec(resolved.name(), written.version(), resolved.values()).toString()
                : written.toString();
    }

    /** Returns the component as a message names it, such as "the decoder scl (org.linklab.decoders 1.0.0)". */
    public String title() {
        return "the " + kind.name() + " " + written.name() + " ("
                + plugin.bundle().name() + " " + plugin.bundle().version() + ")";
    }

    /** Returns the warnings of components, each once and under its component's name. */
    static List<String> warnings(List<Component<?>> components) {
        return components.stream()
                .flatMap(part -> part.arguments.warnings().stream().map(text -> part.written.name() + ": " + text))
                .distinct()
                .toList();
    }

    /** Calls into the plugin. Whatever goes wrong there is reported under the plugin's name. */
    public <T> T call(Function<F, @Nullable T> action) {
        T result;
        try {
            result = action.apply(plugin.factory());
        } catch (BadInputException e) {
            throw e.at(written.name());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new PluginFailure(title() + " threw " + e, e);
        }
        if (result == null) {
            throw new PluginFailure(title() + " returned null", null);
        }
        return result;
    }
}
