package org.flexfolio.data.read;

/** Which end of its interval a row's time marks. */
public enum Stamps {
    START,
    END
}
