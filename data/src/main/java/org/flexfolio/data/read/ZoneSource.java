package org.flexfolio.data.read;

/** Where the zone of a file's times comes from. */
public enum ZoneSource {
    /** Each time carries its own offset. */
    OFFSETS,
    FILE,
    PUBLISHER,
    ARGUMENT,
    ASSUMED
}
