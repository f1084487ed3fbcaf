package org.linklab.kernel.chain;

import com.google.inject.Binder;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.util.Providers;
import java.util.Optional;
import java.util.function.IntFunction;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.Harq;

/**
 * Binds the parts of one chain. Each worker has an injector of its own, so a singleton belongs to one worker, and no
 * long-lived injector keeps a replaced plugin loaded.
 *
 * @param code the code that is sent, which HARQ may have lengthened
 */
record ChainModule(Parts parts, Code code, Optional<Harq> harq, Route route, ChainDescription description)
        implements com.google.inject.Module {
    @Override
    public void configure(Binder binder) {
        binder.bind(Parts.class).toInstance(parts);
        binder.bind(Code.class).toProvider(Providers.of(code));
        binder.bind(Route.class).toInstance(route);
        binder.bind(ChainDescription.class).toInstance(description);
        harq.ifPresent(scheme -> binder.bind(Harq.class).toProvider(Providers.of(scheme)));
        binder.bind(Delivery.class)
                .to(harq.isPresent() ? HarqDelivery.class : SingleDelivery.class)
                .in(Singleton.class);
    }

    @Provides
    Encoder encoder() {
        return parts.code().call(factory -> code.newEncoder());
    }

    @Provides
    Decoder decoder() {
        return parts.newDecoder(code, harq);
    }

    /** Gives a link for any number of codeword positions. */
    @Provides
    IntFunction<Link> links(Activity activity) {
        return length -> new Link(parts, LinkPlan.of(parts, route, length), activity);
    }
}
