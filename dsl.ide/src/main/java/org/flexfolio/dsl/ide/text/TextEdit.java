package org.flexfolio.dsl.ide.text;

/** Replaces {@code length} characters at {@code offset}. */
public record TextEdit(int offset, int length, String text) {}
