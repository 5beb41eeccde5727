package org.flexfolio.cli;

/** Writes file names into commands that the user may paste into a shell. */
final class Shell {
    private Shell() {}

    static String word(String name) {
        return name.matches("[\\p{L}\\p{N}_./-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
