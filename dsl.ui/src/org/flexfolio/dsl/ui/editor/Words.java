package org.flexfolio.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** Finds the stretch to underline or hover over. What it means is the language's to say, later. */
final class Words {
    private Words() {}

    static IRegion at(IDocument document, int offset) {
        int start = offset;
        while (isPart(document, start - 1)) {
            start--;
        }
        int end = offset;
        while (isPart(document, end)) {
            end++;
        }
        return new Region(start, end - start);
    }

    private static boolean isPart(IDocument document, int offset) {
        try {
            return Character.isUnicodeIdentifierPart(document.getChar(offset));
        } catch (BadLocationException beyondTheText) {
            return false;
        }
    }
}
