package org.flexfolio.generator;

import java.nio.file.Path;

/** A jar that generated code needs at run time. */
public record Library(String group, String artifact, String version, Path jar) {
    private static final String OWN_GROUP = "org.flexfolio";

    /** Flexfolio's own jars travel with a standalone project; Maven fetches the others. */
    public boolean isCarried() {
        return group.equals(OWN_GROUP);
    }
}
