package org.linklab.kernel.chain;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import java.util.Optional;
import java.util.function.IntFunction;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.Harq;

/** Wires the parts of one chain into workers. */
final class ChainModule extends AbstractModule {
    private final Parts parts;
    private final Code code;
    private final Optional<Harq> harq;
    private final Route route;
    private final ChainDescription description;

    ChainModule(Parts parts, Code code, Optional<Harq> harq, Route route, ChainDescription description) {
        this.parts = parts;
        this.code = code;
        this.harq = harq;
        this.route = route;
        this.description = description;
    }

    @Provides
    Encoder encoder() {
        return parts.code().call(factory -> code.newEncoder());
    }

    @Provides
    Decoder decoder() {
        return parts.decoder()
                .call(factory -> factory.create(code, parts.decoder().arguments()));
    }

    @Provides
    ChainWorker worker(Encoder encoder, Decoder decoder) {
        Activity activity = new Activity();
        Receiver receiver = new Receiver(decoder, parts.decoder().title(), code.messageBits(), activity);
        IntFunction<Link> links = length -> new Link(parts, route, length, activity);
        Delivery delivery = harq.isPresent()
                ? new HarqDelivery(harq.get(), route, links, receiver)
                : new SingleDelivery(links.apply(code.length()), receiver);
        return new ChainWorker(
                description, new Sender(code, encoder, parts.code().title(), activity), delivery, activity);
    }
}
