package org.linklab.stages;

import org.linklab.api.Arguments;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link InformationProbe}. */
@Component
public final class ProbeFactory implements StageFactory {

    @Override
    public String name() {
        return "probe";
    }

    @Override
    public String summary() {
        return "Measures the mutual information of a bit and its LLR, as mean_information";
    }

    @Override
    public boolean lossless() {
        return true;
    }

    @Override
    public boolean reorders() {
        return false;
    }

    @Override
    public Stage create(Arguments arguments, int length) {
        return new InformationProbe(length);
    }
}
