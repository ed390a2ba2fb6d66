package io.nearpass.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A propagation adapter that has more to say of itself at run time than its fixed description. Any thread may call it.
 */
@ConsumerType
public interface Detailed {
    /** Returns a few words, such as which code path is active, for lists of providers. */
    String detail();
}
