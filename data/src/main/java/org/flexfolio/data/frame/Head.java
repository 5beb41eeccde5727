package org.flexfolio.data.frame;

import java.util.List;
import java.util.regex.Pattern;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.table.Table;

/**
 * What stands above a table's data.
 *
 * @param titles the lines above the headings
 * @param headings one for each column; "column 3" where the file has none
 * @param units the cells of a line of units below the headings, or empty texts
 */
public record Head(Table.Format format, List<String> titles, List<String> headings, List<String> units) {

    /** The column with this heading in any letter case, or -1. */
    public int column(String heading) {
        String wanted = Words.folded(heading);
        for (int i = 0; i < headings.size(); i++) {
            if (Words.folded(headings.get(i)).equals(wanted)) {
                return i;
            }
        }
        return -1;
    }

    public boolean has(String heading) {
        return column(heading) >= 0;
    }

    /** Whether some heading, in lower case and without accents, matches the regular expression. */
    public boolean hasLike(String regex) {
        Pattern pattern = Pattern.compile(regex);
        for (int i = 0; i < headings.size(); i++) {
            if (pattern.matcher(folded(i)).matches()) {
                return true;
            }
        }
        return false;
    }

    public boolean hasTitle(String part) {
        for (String title : titles) {
            if (title.contains(part)) {
                return true;
            }
        }
        return false;
    }

    /** The heading in lower case and without accents. */
    public String folded(int column) {
        return Words.folded(headings.get(column));
    }
}
