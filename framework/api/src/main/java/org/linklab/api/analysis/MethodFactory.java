package org.linklab.api.analysis;

import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Factory;
import org.linklab.api.LinkModel;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes the estimators of a {@code --method}, for error rates that are too low to count. */
@ConsumerType
public interface MethodFactory extends Factory {
    /** Makes the estimator for a code on a link. It must be quick. */
    Estimator create(Code code, LinkModel link, Arguments arguments);
}
