package org.flexfolio.runtime.model;

import java.util.Optional;
import org.flexfolio.data.fault.Origin;
import org.jspecify.annotations.Nullable;

/** A value that has no meaning, such as a negative capacity, or a name that leads nowhere. */
public final class InvalidModelException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Origin origin;

    public InvalidModelException(String message) {
        this(message, null);
    }

    InvalidModelException(String message, @Nullable Origin origin) {
        super(message);
        this.origin = origin;
    }

    /** The rule at fault, where it is one that knows its place. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }
}
