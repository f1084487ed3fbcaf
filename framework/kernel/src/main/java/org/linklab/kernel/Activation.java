package org.linklab.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.linklab.api.BadInputException;
import org.linklab.api.Factory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Starts a bundle and collects its factories. One component that fails refuses the whole bundle. */
final class Activation {
    private static final int LIMIT_SECONDS = Integer.getInteger("linklab.start.seconds", 20);
    private static final String CAUSE = "Caused by: ";

    private Activation() {}

    /** The start runs the plugin's own code, so it gets a thread that can be left behind if that code hangs. */
    static List<Factory> start(Container container, Bundle bundle, Runnable onHang) throws Refusal {
        return within(
                bundle,
                () -> factories(container, bundle),
                onHang,
                "move long work from the factory's constructor to its create method");
    }

    /** Starts a plugin in another language. The interrupt that follows a hang ends its process. */
    static List<Factory> start(ProgramLoader.Unpacked program, Bundle bundle) throws Refusal {
        return within(
                bundle,
                () -> factories(program),
                () -> {},
                "move long work into the constructor, or allow more with LINKLAB_OPTS=-Dlinklab.start.seconds=120");
    }

    private static List<Factory> factories(ProgramLoader.Unpacked program) throws Refusal {
        List<Factory> factories;
        try {
            factories = program.factories();
        } catch (ProgramFailure | BadInputException e) {
            throw new Refusal(String.valueOf(e.getMessage())
                    .replaceFirst("(?s)\nTraceback.*", "")
                    .replace('\n', ' '));
        }
        for (Factory factory : factories) {
            FactoryRules.check(factory, "one of its components");
        }
        return factories;
    }

    private static List<Factory> within(Bundle bundle, Callable<List<Factory>> start, Runnable onHang, String advice)
            throws Refusal {
        FutureTask<List<Factory>> task = new FutureTask<>(start);
        Thread thread = new Thread(task, "linklab-start-" + bundle.getSymbolicName());
        thread.setDaemon(true);
        thread.start();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                } catch (InterruptedException e) {
                    // An interrupt says nothing about the jar, so it must not become a refusal.
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Refusal refusal
                    ? refusal
                    : new Refusal("it failed to start: " + Refusal.rootCause(e));
        } catch (TimeoutException e) {
            thread.interrupt();
            onHang.run();
            throw new Refusal("it did not start within " + LIMIT_SECONDS + " s; " + advice);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static List<Factory> factories(Container container, Bundle bundle) throws Refusal, BundleException {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            if (e.getType() != BundleException.RESOLVE_ERROR) {
                throw e;
            }
            throw new Refusal("it and a library that it uses need different versions of one package;"
                    + " build both against the same version");
        }
        List<Factory> factories = new ArrayList<>();
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
            if (container.context().getService(service) instanceof Factory factory) {
                FactoryRules.check(factory);
                factories.add(factory);
            }
        }
        for (ComponentDescriptionDTO component : container.components().getComponentDescriptionDTOs(bundle)) {
            checkComponent(container, bundle, component, factories);
        }
        return List.copyOf(factories);
    }

    private static void checkComponent(
            Container container, Bundle bundle, ComponentDescriptionDTO component, List<Factory> factories)
            throws Refusal {
        String type = component.implementationClass;
        if (factories.stream().anyMatch(factory -> factory.getClass().getName().equals(type))) {
            return;
        }
        boolean factory;
        try {
            factory = Factory.class.isAssignableFrom(bundle.loadClass(type));
        } catch (ClassNotFoundException | LinkageError e) {
            throw new Refusal("its component " + type + " cannot be loaded: " + Refusal.rootCause(e));
        }
        for (ComponentConfigurationDTO state : container.components().getComponentConfigurationDTOs(component)) {
            if (state.failure != null) {
                throw new Refusal("its component " + type + " failed to start: " + innermost(state.failure));
            }
            if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                throw new Refusal("its component " + type + " waits for the service '"
                        + state.unsatisfiedReferences[0].name + "', which no bundle offers");
            }
        }
        if (factory) {
            throw new Refusal("its component " + type + " is not published as a factory; give it a public constructor"
                    + " with no parameters, and name its kind, as in @Component(service = DecoderFactory.class)");
        }
    }

    /** The component runtime gives a failure as the text of a stack trace. */
    private static String innermost(String trace) {
        int cause = trace.lastIndexOf(CAUSE);
        return trace.substring(cause < 0 ? 0 : cause + CAUSE.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
