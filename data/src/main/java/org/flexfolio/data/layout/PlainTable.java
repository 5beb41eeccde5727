package org.flexfolio.data.layout;

import org.flexfolio.data.frame.Head;

/** A table of no known publisher. */
final class PlainTable implements Layout {

    @Override
    public String name() {
        return "plain table";
    }

    @Override
    public boolean matches(Head head) {
        return true;
    }

    @Override
    public boolean isPublisher() {
        return false;
    }
}
