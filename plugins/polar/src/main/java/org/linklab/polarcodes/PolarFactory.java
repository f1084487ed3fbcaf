package org.linklab.polarcodes;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Crc;
import org.linklab.polar.PolarParameters;
import org.osgi.service.component.annotations.Component;

/** Arikan's polar codes. */
@Component(service = CodeFactory.class)
public final class PolarFactory extends PolarFamily {
    @Override
    public String name() {
        return "polar";
    }

    @Override
    public String summary() {
        return "Polar code with no CRC";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PolarParameters.withProfileAndMatching(
                PolarParameters.N, PolarParameters.K, INFO, PolarParameters.FROZEN, SYSTEMATIC);
    }

    @Override
    public Code create(Arguments arguments) {
        return create(arguments, Crc.NONE);
    }
}
